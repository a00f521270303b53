namespace SnmpJukebox.LocalPlayer;

internal enum PlayOrder
{
    Listed,
    Shuffled,

    /// <summary>Each track is drawn afresh, without end.</summary>
    Random,
}

/// <summary>The tracks, and the order in which they have played and are to play.</summary>
internal sealed class Tracklist(PlayOrder order, bool loops)
{
    private const int LongestHistory = 1000;

    private readonly List<Track> _tracks = [];
    private readonly List<Track> _played = [];
    private readonly List<Track> _plan = [];

    // Drawn early, for a start without a gap. It is kept apart so that what is appended goes before it.
    private readonly List<Track> _nextRound = [];

    public IReadOnlyList<Track> Tracks => _tracks;

    public bool Repeats => loops || order == PlayOrder.Random;

    public Track? Current => Plan().FirstOrDefault();

    public Track? Next => Plan().ElementAtOrDefault(1) ?? NextRound().FirstOrDefault();

    public int NumberOf(Track track) => _tracks.IndexOf(track) + 1;

    public void Append(List<Track> tracks)
    {
        _tracks.AddRange(tracks);
        _plan.AddRange(order == PlayOrder.Random ? [] : Round(tracks));
        _nextRound.Clear();
    }

    public void PlayAgain() => _plan.AddRange(Round(_tracks));

    public void Remove(Track track) => Array.ForEach([_tracks, _played, _plan, _nextRound], list => list.RemoveAll(track.Equals));

    public void Clear() => Array.ForEach([_tracks, _played, _plan, _nextRound], list => list.Clear());

    public void Advance()
    {
        if (Current is { } current)
        {
            _played.Add(current);
            _played.RemoveRange(0, Math.Max(0, _played.Count - LongestHistory));
            _plan.RemoveAt(0);
        }
    }

    public void GoBack()
    {
        _played.RemoveAll(track => track.HasFailed);
        if (_played is [.., var last])
        {
            _plan.Insert(0, last);
            _played.RemoveAt(_played.Count - 1);
        }
    }

    /// <summary>A list in its own order goes on from there. Any other is only interrupted.</summary>
    public void JumpTo(Track track)
    {
        Advance();
        _plan.RemoveAll(planned => order == PlayOrder.Listed || planned == track);
        _plan.InsertRange(0, order == PlayOrder.Listed ? _tracks.SkipWhile(each => each != track) : [track]);
    }

    private List<Track> Plan()
    {
        if (_plan.Count == 0)
        {
            _plan.AddRange(NextRound());
            _nextRound.Clear();
        }

        return _plan;
    }

    // Tracks that have failed get no further turn, so that a loop of them ends.
    private List<Track> NextRound()
    {
        if (_nextRound.Count == 0 && Repeats && _tracks.FindAll(track => !track.HasFailed) is [_, ..] playable)
        {
            _nextRound.AddRange(order == PlayOrder.Random ? [playable[Random.Shared.Next(playable.Count)]] : Round(playable));
        }

        return _nextRound;
    }

    private IEnumerable<Track> Round(List<Track> tracks) => order == PlayOrder.Shuffled ? tracks.Shuffle() : tracks;
}
