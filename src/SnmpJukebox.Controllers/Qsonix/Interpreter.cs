using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>Carries out one panel's commands.</summary>
internal sealed class Interpreter(Panel panel)
{
    private readonly RememberedPages _pages = new(panel);

    public Feedback Feedback { get; } = new(panel);

    private LibraryLists Lists => new(panel);

    /// <summary>The reply, which is empty for a command that has none.</summary>
    /// <exception cref="RefusedException">It was not carried out.</exception>
    public string Answer(string line)
    {
        var command = new Command(line);
        return command.Verb switch
        {
            "GET" => Get(command),
            "GET_ALBUMS" => Lists.Albums.Answer(command),
            "GET_ARTISTS" => Lists.Artists.Answer(command),
            "GET_GENRES" => Lists.Genres.Answer(command),
            "GET_PERIODS" => Lists.Periods.Answer(command),
            "GET_PLAYLISTS" => Lists.Playlists.Answer(command),
            "GETFOR_ALBUMSFORARTIST" => ListFor(command, id => Lists.AlbumsOf(GroupKind.Artist, id)),
            "GETFOR_ALBUMSFORGENRE" or "GETFOR_ALBUMSFORSTYLE" => ListFor(command, id => Lists.AlbumsOf(GroupKind.Genre, id)),
            "GETFOR_ALBUMSFORPERIOD" => ListFor(command, Lists.AlbumsOfPeriod),
            "GETFOR_STYLESFORGENRE" => ListFor(command, _ => Listing.Empty),
            "GETFOR_TRACKSFORALBUM" => ListFor(command, Lists.TracksOfAlbum),
            "GETFOR_TRACKSFORPLAYLIST" => ListFor(command, Lists.TracksOfPlaylist),
            "GETFOR_SEARCH" => Search(command),
            "GETFOR_NOWPLAYING" or "GET_NOWPLAYING" => StatusReplies.NowPlaying(command, panel),
            "GETDETAILS_ALBUM" => StatusReplies.AlbumDetails(command, panel),
            "FEEDBACK" or "SETFEEDBACK" => Feedback.Switch(command),
            "GETFEEDBACK" => Feedback.Settings(command),
            _ => Obey(command),
        };
    }

    private static string ListFor(Command command, Func<uint, Listing> list)
    {
        var id = command.Id();
        return list(id).Answer(command, id);
    }

    private string Search(Command command)
    {
        var text = Reply.Cut(command.Text(), 255);
        return SearchResults.Of(text, panel.Jukebox).Answer(command, text);
    }

    private string Get(Command command) => command.Keyword() switch
    {
        "ZONENAME" => StatusReplies.ZoneName(command, panel),
        "SYSTEMSTATUS" => StatusReplies.SystemStatus(command, panel),
        "PLAYLISTS" => _pages.Playlists(command),
        "NOWPLAYING" => _pages.NowPlaying(command),
        "FEEDBACK" => Feedback.Settings(command),
        _ => throw new RefusedException("There is no such thing to get."),
    };

    private string Obey(Command command)
    {
        Action<Command, Panel> run = command.Verb switch
        {
            "QUEUEITEMPLAYLIST" => ListVerbs.AddToPlaylist,
            "MOVEITEMPLAYLIST" => ListVerbs.Move,
            "REMOVEITEMPLAYLIST" => ListVerbs.Remove,
            "SHUTDOWN" => Shutdown,
            "RESTART" => Restart,
            "QUEUE" => throw new RefusedException("There is no screen on which an item is selected; use QueueItem."),
            var verb when ZoneVerbs.Has(verb) => ZoneVerbs.Run,
            _ => throw new RefusedException("There is no such command."),
        };
        run(command, panel);
        return "";

        static void Shutdown(Command command, Panel panel)
        {
            command.End();
            ZoneVerbs.StopAll(panel);
        }

        static void Restart(Command command, Panel panel)
        {
            command.End();
            panel.Reload();
        }
    }
}
