namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>GET PLAYLISTS and GET NOWPLAYING, for which the server remembers each panel's page and its size.</summary>
internal sealed class RememberedPages(Panel panel)
{
    private const int DefaultSize = 10;

    private readonly Dictionary<int, int> _queuePages = [];
    private int _queueSize = DefaultSize;
    private int _playlistsPage = 1;
    private int _playlistsSize = DefaultSize;

    public string Playlists(Command command)
    {
        var move = command.HasMore ? command.Keyword() : "REFRESH";
        if (move == "PAGESIZE")
        {
            _playlistsSize = ReadSize(command);
            _playlistsPage = 1;
            return "";
        }

        command.End();
        var lists = new LibraryLists(panel);
        var playlists = lists.PlaylistsByName;
        var page = Page.Nearest(Turn(_playlistsPage, move), _playlistsSize, playlists.Length);
        _playlistsPage = page.Number;
        return Reply.Of(["PLAYLISTS", page.Number, page.TotalPages, page.TotalRows], page.Places.Select(place =>
        {
            var playlist = playlists[place];
            var length = lists.LengthOf(playlist);
            return (object[])[playlist.Id, Reply.Cut(playlist.Name, 255), playlist.Songs.Entries.Count, .. Reply.Length(length)];
        }));
    }

    public string NowPlaying(Command command)
    {
        if (!command.HasMore)
        {
            return QueuePage(panel.FirstZone, "FIRST");
        }

        var move = command.Peek is [>= '0' and <= '9', ..] ? "REFRESH" : command.Keyword();
        if (move == "PAGESIZE")
        {
            _queueSize = ReadSize(command);
            _queuePages.Clear();
            return "";
        }

        var zone = command.HasMore ? panel.ZoneIn(command) : panel.FirstZone;
        command.End();

        // What plays is always on the first page.
        return QueuePage(zone, move == "CURRENT" ? "FIRST" : move);
    }

    private static int ReadSize(Command command)
    {
        var size = command.Number(least: 1);
        command.End();
        return size;
    }

    private static int Turn(int page, string move) => move switch
    {
        "REFRESH" => page,
        "FIRST" => 1,
        "NEXT" => page + 1,
        "PREVIOUS" => page - 1,
        "LAST" => int.MaxValue,
        _ => throw new RefusedException("First, Next, Previous, Last, Refresh or PageSize is wanted."),
    };

    private string QueuePage(PanelZone zone, string move)
    {
        var state = panel.State;
        var entries = state.Zones[zone.Index].Queue.Entries;
        var page = Page.Nearest(Turn(_queuePages.GetValueOrDefault(zone.Number, 1), move), _queueSize, entries.Count);
        _queuePages[zone.Number] = page.Number;
        return Reply.Of(["NOWPLAYING", page.Number, page.TotalPages, zone.Number], page.Places.Select(place =>
        {
            var track = new Track(entries[place].SongId, state.Catalogue);
            return (object[])[track.Id, track.Title, track.AlbumTitle, track.AlbumArtist, place, place == 0 ? 1 : 0];
        }));
    }
}
