using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Levelling;

/// <summary>
/// What is left to measure of a catalogue. It goes in rounds: a song that fails is set aside until the next.
/// One thread uses it.
/// </summary>
internal sealed class Backlog(MeasuredGains gains, TimeProvider time)
{
    public static readonly TimeSpan RoundLength = TimeSpan.FromMinutes(10);

    private readonly HashSet<Fingerprint> _setAside = [];
    private Queue<Song> _waiting = [];
    private Catalogue? _catalogue;
    private long? _firstFailure;

    /// <summary>With those that are set aside.</summary>
    public int Count { get; private set; }

    /// <summary>Something has failed in this round, so another is needed.</summary>
    public bool HasFailures => _firstFailure is not null;

    public void Follow(Catalogue catalogue)
    {
        var isRoundOver = _firstFailure is { } since && time.GetElapsedTime(since) >= RoundLength;
        if (isRoundOver)
        {
            _firstFailure = null;
            _setAside.Clear();
            _setAside.TrimExcess();
        }

        if (isRoundOver || catalogue != _catalogue)
        {
            _catalogue = catalogue;
            _waiting = new Queue<Song>(gains.UnmeasuredIn(catalogue));
            Count = _waiting.Count;
        }
    }

    /// <summary>It lacks a gain, and has not failed in this round.</summary>
    public bool Wants(Song song) => song.Tags.Loudness is null && !_setAside.Contains(song.Fingerprint) && gains.Find(song) is null;

    public Song? Take()
    {
        while (_waiting.TryDequeue(out var song))
        {
            if (!_setAside.Contains(song.Fingerprint) && !gains.IsStored(song))
            {
                return song;
            }
        }

        _waiting.TrimExcess();
        return null;
    }

    /// <summary>At the end, so that a very long song that is always interrupted holds up no other.</summary>
    public void PutBack(Song song) => _waiting.Enqueue(song);

    public void NoteMeasured() => Count = Math.Max(0, Count - 1);

    public void SetAside(Song song)
    {
        _firstFailure ??= time.GetTimestamp();
        _setAside.Add(song.Fingerprint);
    }

    /// <summary>Gives no more songs in this round.</summary>
    public void Suspend()
    {
        _firstFailure ??= time.GetTimestamp();
        _waiting.Clear();
    }
}
