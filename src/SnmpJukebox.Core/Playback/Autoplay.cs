using System.Collections.Immutable;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Playback;

/// <summary>The song that autoplay will put in the queue next. The player has it ready, so it follows without a gap.</summary>
/// <param name="Catalogue">With <paramref name="Playlists"/>, what it was last found in.</param>
/// <param name="After">The identity of the entry that it was last found fit to follow.</param>
internal sealed record AutoplayPick(QueueEntry Entry, MusicSource Pool, Catalogue Catalogue, ImmutableList<Playlist> Playlists, long After);

/// <summary>Fills an empty queue, one song at a time so that a request is next.</summary>
public static class Autoplay
{
    private const int MostRequestsCompared = 100;

    /// <summary>It is switched on, and has nothing to play.</summary>
    public static bool IsStarved(ZoneState zone, JukeboxState state) =>
        zone is { Modes.Source: not AutoplaySource.Off, State: PlayState.Idle } && !MusicSource.PoolOf(zone.Modes, state).SongsIn(state).Any();

    /// <summary>Every song of the pool has its turn before any has a second.</summary>
    internal static ZoneState Fill(ZoneState zone, JukeboxState state)
    {
        if (zone.AutoplayPick is { } pick)
        {
            zone = WithPick(zone, Confirm(pick, zone, state));
        }

        if (zone.Modes.Source == AutoplaySource.Off)
        {
            return zone;
        }

        if (WantsSong(zone))
        {
            zone = Enqueue(Draw(zone, state));
        }

        // Behind a station the fallback's first song is kept ready.
        return zone.Queue.Playing is null && !zone.IsLive ? WithPick(zone, null) : Draw(zone, state);
    }

    private static bool WantsSong(ZoneState zone) =>
        zone is { Transport: PlayState.Playing, Queue.IsFull: false, Tuning: not { IsCued: true } }
        && zone.Queue.Entries.All(entry => entry.IsAnnouncement);

    private static ZoneState WithPick(ZoneState zone, AutoplayPick? pick) =>
        ReferenceEquals(pick, zone.AutoplayPick) ? zone : zone with { AutoplayPick = pick };

    private static long LastIdentity(ZoneState zone) => zone.Queue.Entries is [.., var last] ? last.Identity : 0;

    // It may be fading in already, so it is given up only for a reason.
    private static AutoplayPick? Confirm(AutoplayPick pick, ZoneState zone, JukeboxState state)
    {
        if (pick.Pool != MusicSource.PoolOf(zone.Modes, state))
        {
            return null;
        }

        if (pick.Catalogue != state.Catalogue || pick.Playlists != state.Playlists)
        {
            if (!pick.Pool.SongsIn(state).Any(song => song.Song.Id == pick.Entry.SongId))
            {
                return null;
            }

            pick = pick with { Catalogue = state.Catalogue, Playlists = state.Playlists };
        }

        if (pick.After == LastIdentity(zone))
        {
            return pick;
        }

        return ClashesWithQueue(pick.Entry.SongId, zone, state.Catalogue) ? null : pick with { After = LastIdentity(zone) };
    }

    // Someone may have asked for that very song, or its artist, since it was drawn.
    private static bool ClashesWithQueue(uint songId, ZoneState zone, Catalogue catalogue)
    {
        var artist = catalogue.FindListed(songId)?.ArtistId ?? 0;
        var latest = Listed(QueuedLatestFirst(zone).Take(MostRequestsCompared), catalogue).ToList();
        return latest.Any(song => song.Song.Id == songId)
            || (artist != 0 && latest.Take(SongPicker.MostSongsBetween).Any(song => song.ArtistId == artist));
    }

    private static ZoneState Enqueue(ZoneState zone)
    {
        if (zone.AutoplayPick is not { } pick)
        {
            return zone;
        }

        var entry = pick.Entry with { Requester = zone.AutoplayRequester };
        return zone with
        {
            Queue = zone.Queue.Append(entry),
            AutoplayPick = null,
            AutoplayRounds = zone.AutoplayRounds.With(pick.Pool, entry.SongId),
        };
    }

    private static ZoneState Draw(ZoneState zone, JukeboxState state)
    {
        if (zone.AutoplayPick is not null)
        {
            return zone;
        }

        var pool = MusicSource.PoolOf(zone.Modes, state);
        var songs = pool.SongsIn(state).Select(song => new Candidate(song.Song.Id, song.ArtistId)).ToArray();
        if (songs.Length == 0)
        {
            return zone;
        }

        var rounds = zone.AutoplayRounds.WithoutDeletedPlaylists(state);
        var played = rounds.PlayedOf(pool);
        var unplayed = songs.Where(song => played.BinarySearch(song.SongId) < 0).ToArray();
        if (unplayed.Length == 0)
        {
            rounds = rounds.Without(pool);
            unplayed = songs;
        }

        var latest = Listed(QueuedLatestFirst(zone).Concat(zone.History.Reverse().Select(row => row.SongId)), state.Catalogue);
        var songId = SongPicker.Pick(unplayed, songs.Length, latest.Select(song => new Candidate(song.Song.Id, song.ArtistId)));
        var entry = new QueueEntry(0, songId, zone.AutoplayRequester) { Origin = EntryOrigin.Autoplay };
        var pick = new AutoplayPick(entry, pool, state.Catalogue, state.Playlists, LastIdentity(zone));
        return zone with { AutoplayRounds = rounds, AutoplayPick = pick };
    }

    private static IEnumerable<uint> QueuedLatestFirst(ZoneState zone)
    {
        for (var place = zone.Queue.Entries.Count - 1; place >= 0; place--)
        {
            yield return zone.Queue.Entries[place].SongId;
        }
    }

    private static IEnumerable<ListedSong> Listed(IEnumerable<uint> songIds, Catalogue catalogue) =>
        songIds.Select(catalogue.FindListed).OfType<ListedSong>();
}
