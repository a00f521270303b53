namespace SnmpJukebox.Core.Library.Demo;

/// <summary>A short piece: broken chords over a bass, and a melody that wanders among the chords' notes.</summary>
/// <param name="Key">The MIDI number of the major scale's first note.</param>
/// <param name="Chords">One scale degree for each bar, from 0.</param>
internal sealed record Tune(string Title, int Key, int BeatsPerMinute, int[] Chords)
{
    public const int SampleRate = 44_100;

    private const int EighthsPerBar = 8;
    private const double RingOutSeconds = 2.5;
    private static readonly int[] MajorScale = [0, 2, 4, 5, 7, 9, 11];
    private static readonly int[] BrokenChord = [0, 4, 7, 9, 7, 4, 2, 4];
    private static readonly int[] MelodyNotes = [7, 9, 11, 14];
    private static readonly int[][] Rhythms = [[0, 3, 4, 6], [0, 2, 4], [0, 3, 6], [0, 4, 5, 6]];

    private double EighthSeconds => 30.0 / BeatsPerMinute;

    /// <summary>Interleaved stereo, the same every time.</summary>
    public float[] Compose()
    {
        var stereo = new float[2 * (int)(((Chords.Length * EighthsPerBar * EighthSeconds) + RingOutSeconds) * SampleRate)];
        var chance = new Random(Key * BeatsPerMinute);
        var note = 1;
        foreach (var (bar, chord) in Chords.Index())
        {
            var start = bar * EighthsPerBar;
            Strike(stereo, start, chord - 14, loudness: 0.22, pan: 0.5);
            foreach (var (eighth, step) in BrokenChord.Index())
            {
                Strike(stereo, start + eighth, chord + step - 7, loudness: 0.07, pan: 0.25 + (step / 18.0));
            }

            foreach (var eighth in Rhythms[bar % Rhythms.Length])
            {
                note = Math.Clamp(note + chance.Next(-1, 2), 0, MelodyNotes.Length - 1);
                Strike(stereo, start + eighth, (chord > 3 ? chord - 7 : chord) + MelodyNotes[note], loudness: 0.16, pan: 0.55);
            }
        }

        foreach (var degree in (int[])[-14, -3, 2, 7])
        {
            Strike(stereo, Chords.Length * EighthsPerBar, degree, loudness: 0.13, pan: 0.5);
        }

        return stereo;
    }

    // Like a struck bar: a few harmonics, the higher ones dying sooner.
    private void Strike(float[] stereo, int eighth, int degree, double loudness, double pan)
    {
        const double AttackFrames = 0.004 * SampleRate;
        var (octave, step) = Math.DivRem(degree + 28, 7);
        var hertz = 440 * Math.Pow(2, (Key + ((octave - 4) * 12) + MajorScale[step] - 69) / 12.0);
        var notes = stereo.AsSpan(2 * (int)(eighth * EighthSeconds * SampleRate));
        for (var harmonic = 1; harmonic <= 3; harmonic++)
        {
            var turn = System.Numerics.Complex.FromPolarCoordinates(Math.Exp(-3.5 * harmonic / SampleRate), 2 * Math.PI * hertz * harmonic / SampleRate);
            var phasor = new System.Numerics.Complex(loudness / (harmonic * harmonic), 0);
            for (var frame = 0; frame < Math.Min(notes.Length / 2, RingOutSeconds * SampleRate / harmonic); frame++)
            {
                var sample = phasor.Imaginary * Math.Min(1, frame / AttackFrames);
                notes[2 * frame] += (float)(sample * (1 - pan) * 2);
                notes[(2 * frame) + 1] += (float)(sample * pan * 2);
                phasor *= turn;
            }
        }
    }
}
