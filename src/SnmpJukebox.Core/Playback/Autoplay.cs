using System.Collections.Immutable;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core.Playback;

/// <summary>The song that autoplay will put in the queue next. The player has it ready, so it follows without a gap.</summary>
/// <param name="Pool">What it was drawn from. It is drawn again when that changes.</param>
internal sealed record AutoplayPick(QueueEntry Entry, object Pool);

/// <summary>Fills an empty queue, one song at a time so that a request is next.</summary>
public static class Autoplay
{
    private const string Requester = "autoplay";

    /// <summary>It is switched on, and has nothing to play.</summary>
    public static bool IsStarved(ZoneState zone, JukeboxState state) =>
        zone is { Modes.Source: not AutoplaySource.Off, State: PlayState.Idle } && !Pool(zone.Modes, state).Any();

    /// <summary>Every song of the pool has its turn before any has a second.</summary>
    internal static ZoneState Fill(ZoneState zone, JukeboxState state)
    {
        if (zone.AutoplayPick is { } stale && !IsStillGood(stale, zone, state))
        {
            zone = zone with { AutoplayPick = null };
        }

        if (zone.Modes.Source == AutoplaySource.Off)
        {
            return zone;
        }

        if (WantsSong(zone))
        {
            zone = Enqueue(WithPick(zone, state));
        }

        return zone.Queue.Playing is null ? zone : WithPick(zone, state);
    }

    private static bool WantsSong(ZoneState zone) =>
        zone is { Transport: PlayState.Playing, Queue.IsFull: false } && zone.Queue.Entries.All(entry => entry.IsAnnouncement);

    private static bool IsStillGood(AutoplayPick pick, ZoneState zone, JukeboxState state) =>
        pick.Pool.Equals(IdentityOfPool(zone.Modes, state)) && state.Catalogue.Contains(pick.Entry.SongId);

    private static ZoneState Enqueue(ZoneState zone)
    {
        if (zone.AutoplayPick is not { } pick)
        {
            return zone;
        }

        var isForSlot = zone.Standing is { IsClosed: false } standing && !standing.Overrides.HasFlag(Overrides.Autoplay);
        var entry = pick.Entry with { Requester = isForSlot ? zone.Standing!.SlotName : Requester };
        var place = zone.AutoplayPlayed.BinarySearch(entry.SongId);
        return zone with
        {
            Queue = zone.Queue.Append(entry),
            AutoplayPick = null,
            AutoplayPlayed = place < 0 ? zone.AutoplayPlayed.Insert(~place, entry.SongId) : zone.AutoplayPlayed,
        };
    }

    private static ZoneState WithPick(ZoneState zone, JukeboxState state)
    {
        if (zone.AutoplayPick is not null || Pool(zone.Modes, state).ToList() is not [_, ..] pool)
        {
            return zone;
        }

        var played = zone.AutoplayPlayed;
        var unplayed = pool.FindAll(song => played.BinarySearch(song.Song.Id) < 0);
        if (unplayed.Count == 0)
        {
            // A new round for this pool. Other pools keep their places.
            played = [.. played.Except(pool.Select(song => song.Song.Id))];
            unplayed = pool;
        }

        var songId = SongPicker.Pick(unplayed, pool.Count, Latest(zone, state.Catalogue));
        var entry = new QueueEntry(0, songId, Requester) { Origin = EntryOrigin.Autoplay };
        return zone with { AutoplayPlayed = played, AutoplayPick = new AutoplayPick(entry, IdentityOfPool(zone.Modes, state)) };
    }

    // What will have played by then, the latest first.
    private static IEnumerable<ListedSong> Latest(ZoneState zone, Catalogue catalogue) => zone.Queue.Entries.Reverse()
        .Select(entry => entry.SongId)
        .Concat(zone.History.Reverse().Select(row => row.SongId))
        .Select(catalogue.FindListed)
        .OfType<ListedSong>();

    private static object IdentityOfPool(Modes modes, JukeboxState state) => modes.Source switch
    {
        AutoplaySource.Playlist => state.FindPlaylist(modes.AutoplayPlaylist)?.Songs ?? PlayQueue.Empty,
        AutoplaySource.Genre => modes.AutoplayGenre,
        var source => source,
    };

    private static IEnumerable<ListedSong> Pool(Modes modes, JukeboxState state)
    {
        var catalogue = state.Catalogue;
        return modes.Source switch
        {
            AutoplaySource.Playlist => Listed(state.SongsOfPlaylist(modes.AutoplayPlaylist).DistinctBy(song => song.Id)),
            AutoplaySource.Genre => Listed(catalogue.FindGroup(GroupKind.Genre, modes.AutoplayGenre)?.Songs ?? []),
            _ => catalogue.Songs,
        };

        IEnumerable<ListedSong> Listed(IEnumerable<Song> songs) => songs.Select(song => catalogue.FindListed(song.Id)).OfType<ListedSong>();
    }
}
