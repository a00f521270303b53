using System.Numerics;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Announcing;

/// <summary>The messages that need no file. They are composed in memory, so the siren sounds even when the disk has failed.</summary>
internal static class BuiltInMessages
{
    public const string Chime = "chime";
    public const string Siren = "siren";

    private const int SampleRate = 44_100;

    private static readonly Piece[] Pieces = [new("bell", 3, ComposeBell), new(Chime, 1.6, ComposeChime), new(Siren, 4, ComposeSiren)];

    public static IReadOnlyList<Message> All { get; } =
        [.. Pieces.Select(piece => new Message(piece.Name, MessageSource.BuiltIn, null) { Length = TimeSpan.FromSeconds(piece.Seconds) })];

    public static AudioBlock Compose(string name)
    {
        var piece = Pieces.Single(each => each.Name == name);
        var mono = new float[(int)(piece.Seconds * SampleRate)];
        piece.Compose(mono);
        SoftenEdges(mono);
        return new AudioBlock(mono, SampleRate, channels: 1);
    }

    // Two falling notes, a major third apart.
    private static void ComposeChime(float[] mono)
    {
        foreach (var (start, hertz) in new[] { (0.0, 784.0), (0.45, 622.3) })
        {
            Strike(mono, start, hertz, loudness: 0.5, decay: 3.5);
            Strike(mono, start, 2 * hertz, loudness: 0.12, decay: 7);
        }
    }

    // An electric school bell: a clapper that hits a gong 18 times a second, which then rings out.
    private static void ComposeBell(float[] mono)
    {
        const double RingSeconds = 2.2;
        const double BeatSeconds = 1.0 / 18;
        for (var frame = 0; frame < mono.Length; frame++)
        {
            var time = (double)frame / SampleRate;
            var sinceBeat = time < RingSeconds ? time % BeatSeconds : time - RingSeconds;
            var loudness = Math.Exp(-sinceBeat * (time < RingSeconds ? 14 : 6));
            var turn = 2 * Math.PI * 1180 * time;
            mono[frame] = (float)(loudness * ((0.5 * Math.Sin(turn)) + (0.22 * Math.Sin(2.32 * turn)) + (0.1 * Math.Sin(3.9 * turn))));
        }
    }

    // A tone that sweeps from 1,200 Hz down to 500 each second, with an overtone to carry through noise.
    private static void ComposeSiren(float[] mono)
    {
        var turn = 0.0;
        for (var frame = 0; frame < mono.Length; frame++)
        {
            var hertz = 1200 - (700.0 * (frame % SampleRate) / SampleRate);
            turn += 2 * Math.PI * hertz / SampleRate;
            mono[frame] = (float)((0.85 * Math.Sin(turn)) + (0.2 * Math.Sin(3 * turn)));
        }
    }

    /// <param name="decay">It falls to 1/e this many times a second.</param>
    private static void Strike(float[] mono, double start, double hertz, double loudness, double decay)
    {
        var step = Complex.FromPolarCoordinates(Math.Exp(-decay / SampleRate), 2 * Math.PI * hertz / SampleRate);
        var phasor = new Complex(loudness, 0);
        for (var frame = (int)(start * SampleRate); frame < mono.Length; frame++)
        {
            mono[frame] += (float)phasor.Imaginary;
            phasor *= step;
        }
    }

    private static void SoftenEdges(float[] mono)
    {
        const int Frames = SampleRate / 200;
        for (var frame = 0; frame < Frames; frame++)
        {
            mono[frame] *= (float)frame / Frames;
            mono[^(frame + 1)] *= (float)frame / Frames;
        }
    }

    private sealed record Piece(string Name, double Seconds, Action<float[]> Compose);
}
