namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>The places that could not be read, each with a wait that doubles while it keeps failing.</summary>
internal sealed class Retries(TimeProvider time)
{
    private static readonly TimeSpan FirstWait = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(10);

    private readonly Dictionary<MusicFile, Failure> _failures = [];
    private HashSet<MusicFile> _beingTried = [];

    /// <summary>Null if none is due. They count as written, since the read that failed may have been of a file that kept its stamp.</summary>
    public ScanScope? TakeDue()
    {
        _beingTried = [.. _failures.Where(each => time.GetElapsedTime(each.Value.When) >= each.Value.Wait).Select(each => each.Key)];
        return _beingTried.Count == 0 ? null : new ScanScope(_beingTried, written: _beingTried);
    }

    /// <summary>After any scan.</summary>
    public void Note(IEnumerable<MusicFile> failed)
    {
        var now = time.GetTimestamp();
        var waits = _beingTried.ToDictionary(place => place, place => _failures[place].Wait);
        foreach (var place in _beingTried)
        {
            _failures.Remove(place);
        }

        foreach (var place in failed)
        {
            var wait = waits.TryGetValue(place, out var last) ? 2 * last : FirstWait;
            _failures.TryAdd(place, new Failure(now, wait < LongestWait ? wait : LongestWait));
        }

        _beingTried = [];
    }

    private readonly record struct Failure(long When, TimeSpan Wait);
}
