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
    public const int UsualHistory = 1000;

    private readonly TrackGroup _all = new(order);
    private readonly List<Track> _tracks = [];
    private readonly List<Track> _played = [];
    private readonly List<Track> _plan = [];

    // Drawn early, for a start without a gap. It is kept apart so that what is appended goes before it.
    private readonly List<Track> _nextRound = [];

    public IReadOnlyList<Track> Tracks => _tracks;

    public int LongestHistory { get; init; } = UsualHistory;

    public PlayOrder Order => _all.Order;

    public bool Loops { get; private set; } = loops;

    public bool Repeats => Loops || Order == PlayOrder.Random;

    public Track? Current => Plan().FirstOrDefault();

    public Track? Next => Plan().ElementAtOrDefault(1) ?? NextRound().FirstOrDefault();

    public int NumberOf(Track track) => _tracks.IndexOf(track) + 1;

    public bool CanAdvance(int count) => Repeats || Plan().Count > count;

    public bool CanGoBack(int count) => _played.Count(track => !track.HasFailed) >= count;

    /// <summary>Each track once, beginning after the current one and ending with it.</summary>
    public IEnumerable<Track> Onwards()
    {
        var passed = Current is { } current ? NumberOf(current) : 0;
        return _tracks.Skip(passed).Concat(_tracks.Take(passed));
    }

    public void Append(IEnumerable<IListEntry> entries)
    {
        var added = new TrackGroup(Order) { Entries = [.. entries] };
        _all.Entries.AddRange(added.Entries);
        _tracks.AddRange(added.Tracks);
        _plan.AddRange(Order == PlayOrder.Random ? [] : added.Draw(_ => true));
        _nextRound.Clear();
    }

    public void PlayAgain() => _plan.AddRange(Order == PlayOrder.Random ? _tracks : _all.Draw(_ => true));

    public void SetLoops(bool isOn)
    {
        Loops = isOn;
        _nextRound.Clear();
    }

    /// <summary>The current track stays, and a round in the new order goes on from it.</summary>
    public void SetOrder(PlayOrder newOrder)
    {
        var current = Current;
        _all.Order = newOrder;
        _nextRound.Clear();
        _plan.Clear();
        _plan.AddRange(current is null ? [] : _all.DrawFrom(current));
    }

    /// <summary>Tracks that have failed get their turns again.</summary>
    public void ForgetFailures() => _tracks.ForEach(track => track.HasFailed = false);

    public void Remove(Track track) => RemoveAll(track.Equals);

    public void RemoveAll(Predicate<Track> isUnwanted)
    {
        _all.RemoveAll(isUnwanted);
        Array.ForEach([_tracks, _played, _plan, _nextRound], list => list.RemoveAll(isUnwanted));
    }

    public void Clear()
    {
        _all.Entries.Clear();
        Array.ForEach([_tracks, _played, _plan, _nextRound], list => list.Clear());
    }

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
        _plan.RemoveAll(planned => Order == PlayOrder.Listed || planned == track);
        _plan.InsertRange(0, Order == PlayOrder.Listed ? _all.DrawFrom(track) : [track]);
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
        if (_nextRound.Count == 0 && Repeats)
        {
            _nextRound.AddRange(_all.Draw(track => !track.HasFailed));
        }

        return _nextRound;
    }
}
