using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>The replies that have no pages.</summary>
internal static class StatusReplies
{
    public static string ZoneName(Command command, Panel panel)
    {
        var zone = panel.ZoneIn(command);
        return Reply.Of(["ZONENAME", command.UserData()], [zone.Number, panel.State.Zones[zone.Index].Name]);
    }

    public static string SystemStatus(Command command, Panel panel)
    {
        var state = panel.State;
        var catalogue = state.Catalogue;
        var version = typeof(StatusReplies).Assembly.GetName().Version?.ToString(3) ?? "";
        object[] identity = ["OK", version, version, "", 0];

        // Six addresses and the free space, which a peer with no password is not told.
        object[] machine = ["", "", "", "", "", "", ""];
        object[] counts =
        [
            catalogue.Songs.Count,
            catalogue.Groups(GroupKind.Album).Count,
            catalogue.Groups(GroupKind.Artist).Count,
            catalogue.Groups(GroupKind.Genre).Count,
            0,
            state.Playlists.Count,
        ];
        return Reply.Of(["SYSTEMSTATUS", command.UserData()], [.. identity, .. machine, .. counts, "SnmpJukebox"]);
    }

    public static string NowPlaying(Command command, Panel panel)
    {
        var zone = panel.ZoneIn(command);
        var wanted = Math.Min(command.Number(), Page.MostRows);
        var state = panel.State;
        var rows = state.Zones[zone.Index].Queue.Entries
            .Take(wanted)
            .Select(entry => new Track(entry.SongId, state.Catalogue))
            .Select((track, place) => (object[])[track.Id, track.Title, place, .. track.Details])
            .ToList();

        // The guide's header lacks the FOR of its command.
        return Reply.Of(["GET_NOWPLAYING", zone.Number, rows.Count, command.UserData()], rows);
    }

    public static string AlbumDetails(Command command, Panel panel)
    {
        var id = command.Id();
        return Reply.Of([command.Verb, id, command.UserData()], new LibraryLists(panel).DetailsOfAlbum(id));
    }
}
