using NAudio.Wave;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Playing;

/// <summary>Joins the cues into one stream at one rate. A read never waits: it gives what is decoded.</summary>
internal sealed class Deck(int sampleRate) : ISampleProvider
{
    private const int MostOpenCues = 6;
    private const int FramesAtOnce = 512;

    private readonly RateConverter _converter = new(sampleRate);

    // The programme goes on naming a cue until its end has been reported and stored.
    private readonly HashSet<long> _endedIds = [];
    private List<CueReader> _readers = [];
    private IReadOnlyList<Cue> _cues = [];
    private bool _hasUnopenedCues;

    public WaveFormat WaveFormat { get; } = WaveFormat.CreateIeeeFloatWaveFormat(sampleRate, 2);

    /// <summary>Cues that have ended, for the player to report.</summary>
    public Queue<CueReader> Ended { get; } = new();

    public CueReader? Current => _readers.Count > 0 ? _readers[0] : null;

    public bool IsEmpty => Current is null && _converter.IsEmpty;

    public void Follow(IReadOnlyList<Cue> cues)
    {
        if (!ReferenceEquals(cues, _cues))
        {
            _cues = cues;
            _endedIds.IntersectWith(cues.Select(cue => cue.Id));
            OpenReaders();
        }
        else if (_hasUnopenedCues && WantsAnother())
        {
            OpenReaders();
        }
    }

    public int Read(Span<float> buffer)
    {
        var filled = _converter.Read(buffer);
        while (filled < buffer.Length && Feed())
        {
            filled += _converter.Read(buffer[filled..]);
        }

        return filled;
    }

    private bool Feed()
    {
        if (Current is not { } reader)
        {
            _converter.Finish();
            return !_converter.IsEmpty;
        }

        if (reader.HasEnded)
        {
            Ended.Enqueue(reader);
            _endedIds.Add(reader.Cue.Id);
            OpenReaders();
            return true;
        }

        var samples = reader.Take(FramesAtOnce, out var rate);
        if (!samples.IsEmpty)
        {
            _converter.Write(samples, rate);
        }

        return !samples.IsEmpty;
    }

    // The next cue is always open. One after it is opened only behind a short one, since each may take a process.
    private bool WantsAnother() => _readers.Count < 2 || (_readers.Count < MostOpenCues && _readers[^1].IsDecoded);

    private void OpenReaders()
    {
        (var before, _readers) = (_readers, []);
        List<Cue> due = [.. _cues.Where(cue => !_endedIds.Contains(cue.Id))];
        foreach (var cue in due.TakeWhile(_ => WantsAnother()))
        {
            _readers.Add(before.Find(reader => Serves(reader, cue, _readers.Count)) ?? new CueReader(cue));
        }

        _hasUnopenedCues = _readers.Count < due.Count;
        foreach (var dropped in before.Except(_readers))
        {
            dropped.Abandon();
        }

        // A cue that failed while it waited gets another try in its turn: its share may be back by then.
        bool Serves(CueReader reader, Cue cue, int place) => reader.Cue.Id == cue.Id
            && (reader.HasStarted ? place == 0 : reader.Cue.Path == cue.Path && !(place == 0 && reader != before[0] && reader.HasEnded));
    }
}
