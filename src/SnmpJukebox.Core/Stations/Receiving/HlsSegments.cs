namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>Follows a live HLS playlist, and gives each of its segments once.</summary>
internal sealed class HlsSegments
{
    // RFC 8216, section 6.3.3.
    private const int TargetDurationsFromTheEnd = 3;
    private const int MostReloadsInVain = 6;
    private const int MostFailedReloads = 2;

    private readonly Fetcher _fetcher;
    private readonly Hop _source;
    private readonly HlsBookmark _bookmark;
    private readonly TimeProvider _time;
    private HlsPlaylist _playlist;
    private long _loadedAt;
    private long _next;
    private bool _hasJumped;

    public HlsSegments(Fetcher fetcher, Hop source, HlsPlaylist playlist, HlsBookmark bookmark, TimeProvider time)
    {
        _fetcher = fetcher;
        _source = source;
        _playlist = playlist;
        _bookmark = bookmark;
        _time = time;
        _loadedAt = time.GetTimestamp();
        _next = bookmark.FindNextIn(playlist) ?? StartOf(playlist);
        Base = source;
    }

    /// <summary>What the addresses of the latest segment are relative to.</summary>
    public Hop Base { get; private set; }

    public TimeSpan TargetDuration => _playlist.TargetDuration;

    /// <summary>Waits for the next segment. Null at the end of a playlist that has one.</summary>
    public async Task<HlsSegment?> NextAsync(CancellationToken cancel)
    {
        var failures = 0;
        for (var reloads = 0; _next >= _playlist.EndSequence; reloads++)
        {
            if (_playlist.HasEnded)
            {
                return null;
            }

            if (reloads > MostReloadsInVain)
            {
                throw new StreamException("the HLS playlist has stopped advancing");
            }

            await WaitToReloadAsync(isUnchanged: reloads > 0, cancel);
            try
            {
                await ReloadAsync(cancel);
            }
            catch (StreamException) when (failures < MostFailedReloads)
            {
                failures++;
            }
        }

        var segment = _playlist.Segments[(int)(_next - _playlist.FirstSequence)];
        segment = segment with { IsAfterBreak = segment.IsAfterBreak || _hasJumped };
        _hasJumped = false;
        _next++;
        return segment;
    }

    public void NoteReceived(HlsSegment segment) => _bookmark.Set(segment);

    // Segments may be much shorter than the target, which sets the time between reloads.
    private static long StartOf(HlsPlaylist playlist)
    {
        if (playlist.HasEnded)
        {
            return playlist.FirstSequence;
        }

        var target = playlist.TargetDuration.TotalSeconds;
        var place = playlist.Segments.Count;
        var seconds = 0.0;
        while (place > 0 && seconds < TargetDurationsFromTheEnd * target)
        {
            place--;
            seconds += Math.Min(playlist.Segments[place].Seconds ?? target, target);
        }

        return playlist.FirstSequence + place;
    }

    // RFC 8216, section 6.3.4.
    private async Task WaitToReloadAsync(bool isUnchanged, CancellationToken cancel)
    {
        var wait = (isUnchanged ? TargetDuration / 2 : TargetDuration) - _time.GetElapsedTime(_loadedAt);
        if (wait > TimeSpan.Zero)
        {
            await Task.Delay(wait, _time, cancel);
        }

        _loadedAt = _time.GetTimestamp();
    }

    private async Task ReloadAsync(CancellationToken cancel)
    {
        await using var answer = await _fetcher.GetAsync(_source, range: null, wantsTitles: false, cancel);
        var lines = StationList.LinesOf(await answer.ReadAllAsync(ReceivingLimits.ListBytes, "the HLS playlist", cancel));
        if (!HlsPlaylist.Is(lines))
        {
            throw new StreamException("the server sent something else in place of the HLS playlist");
        }

        var playlist = HlsPlaylist.Parse(lines);
        if (playlist.Segments.Count == 0 && !playlist.HasEnded)
        {
            return;
        }

        // One that is only a little behind the last is a cache's old copy, and is waited out.
        var hasRestarted = playlist.EndSequence <= _playlist.FirstSequence;
        if (hasRestarted || playlist.FirstSequence > _next)
        {
            _next = StartOf(playlist);
            _hasJumped = true;
        }

        _playlist = playlist;
        Base = answer.Hop;
    }
}
