namespace SnmpJukebox.Core.Playback;

/// <summary>Fills an empty queue, one song at a time so that a request is next.</summary>
public static class Autoplay
{
    private const string Requester = "autoplay";

    /// <summary>It is switched on, and has nothing to play.</summary>
    public static bool IsStarved(ZoneState zone, JukeboxState state) =>
        zone is { Modes.Autoplay: not AutoplayMode.Off, State: PlayState.Idle } && !Pool(zone, state).Any();

    /// <summary>Every song has its turn before any has a second, as far as the history reaches.</summary>
    internal static ZoneState Fill(ZoneState zone, JukeboxState state)
    {
        if (!WantsSong(zone))
        {
            return zone;
        }

        var pool = Pool(zone, state).ToList();
        if (pool.Count == 0)
        {
            return zone;
        }

        var round = zone.AutoplayRound;
        var fresh = NotAmongLast(Math.Max(round, pool.Count / 2), pool, zone);
        if (fresh.Count == 0)
        {
            round = 0;
            fresh = NotAmongLast(pool.Count / 2, pool, zone);
        }

        var entry = new QueueEntry(0, fresh[Random.Shared.Next(fresh.Count)], Requester);
        return zone with { Queue = zone.Queue.Append(entry), AutoplayRound = Math.Min(round + 1, ZoneState.MostHistory) };
    }

    private static bool WantsSong(ZoneState zone) =>
        zone is { Modes.Autoplay: not AutoplayMode.Off, Transport: PlayState.Playing, Queue.IsFull: false }
        && zone.Queue.Entries.All(entry => entry.IsAnnouncement);

    private static List<uint> NotAmongLast(int count, List<uint> pool, ZoneState zone)
    {
        var recent = zone.History.TakeLast(count).Select(entry => entry.SongId).ToHashSet();
        return pool.FindAll(song => !recent.Contains(song));
    }

    private static IEnumerable<uint> Pool(ZoneState zone, JukeboxState state) => zone.Modes.Autoplay == AutoplayMode.Library
        ? state.Catalogue.Songs.Select(row => row.Song.Id)
        : state.SongsOfPlaylist(zone.Modes.AutoplayPlaylist).Select(song => song.Id).Distinct();
}
