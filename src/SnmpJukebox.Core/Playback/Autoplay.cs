namespace SnmpJukebox.Core.Playback;

/// <summary>Fills an empty queue, one song at a time so that a request is next.</summary>
public static class Autoplay
{
    private const string Requester = "autoplay";

    /// <summary>It is switched on, and has nothing to play.</summary>
    public static bool IsStarved(ZoneState zone, JukeboxState state) => zone is { Modes.Autoplay: not AutoplayMode.Off, State: PlayState.Idle } && !Pool(zone, state).Any();

    /// <summary>Every song has its turn before any has a second, as far as the history reaches.</summary>
    internal static ZoneState Fill(ZoneState zone, JukeboxState state)
    {
        if (zone is not { Modes.Autoplay: not AutoplayMode.Off, Transport: PlayState.Playing } || !zone.Queue.Entries.All(entry => entry.IsAnnouncement)
            || zone.Queue.Entries.Count >= PlayQueue.MostEntries || Pool(zone, state).ToList() is not [_, ..] pool)
        {
            return zone;
        }

        var (round, fresh) = (zone.AutoplayRound, NotAmongLast(Math.Max(zone.AutoplayRound, pool.Count / 2)));
        if (fresh.Count == 0)
        {
            (round, fresh) = (0, NotAmongLast(pool.Count / 2));
        }

        return zone with { Queue = zone.Queue.Append(new QueueEntry(0, fresh[Random.Shared.Next(fresh.Count)], Requester)), AutoplayRound = Math.Min(round + 1, ZoneState.MostHistory) };

        List<uint> NotAmongLast(int count)
        {
            var recent = zone.History.TakeLast(count).Select(entry => entry.SongId).ToHashSet();
            return pool.FindAll(song => !recent.Contains(song));
        }
    }

    private static IEnumerable<uint> Pool(ZoneState zone, JukeboxState state) => zone.Modes.Autoplay == AutoplayMode.Library
        ? state.Catalogue.Songs.Select(row => row.Song.Id)
        : state.SongsOf(state.FindPlaylist(zone.Modes.AutoplayPlaylist)?.Songs ?? PlayQueue.Empty).Select(song => song.Id).Distinct();
}
