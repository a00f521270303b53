using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>The commands that edit a queue or a playlist. Sequence numbers start at 0.</summary>
internal static class ListVerbs
{
    private const string NowPlayingPrefix = "NP";

    public static Func<Transaction, Refusal> ReadQueueItem(Command command)
    {
        var location = command.Keyword();
        var item = ReadItem(command);
        RequestPlace? place = location switch
        {
            "END" => RequestPlace.End,
            "NEXT" => RequestPlace.Next,
            "NOW" => RequestPlace.Now,
            "CLEAR" => RequestPlace.Replace,
            _ => null,
        };
        if (place is not null)
        {
            return edit => edit.Requests.Make(item with { Place = place.Value });
        }

        var position = (uint)Command.NumberOf(location, 0, int.MaxValue) + 1;
        return edit => edit.Queue.InsertAll(position, item.SongsIn(edit.State));
    }

    public static void AddToPlaylist(Command command, Panel panel)
    {
        var playlist = command.Id();
        var location = command.Keyword();
        var item = ReadItem(command);
        command.End();
        panel.Run(panel.FirstZone, location switch
        {
            "END" => edit => edit.Playlists.AddAll(playlist, item.SongsIn(edit.State)),
            "CLEAR" => edit => edit.Playlists.ReplaceAll(playlist, item.SongsIn(edit.State)),
            _ => throw new RefusedException("End or Clear is wanted."),
        });
    }

    public static void Move(Command command, Panel panel)
    {
        var (zone, playlist) = ReadList(command, panel);
        var from = command.Number();
        var position = (uint)command.Number() + 1;
        command.End();
        panel.Run(zone, edit =>
        {
            var index = IndexAt(from, playlist, edit);
            return playlist is { } id ? edit.Playlists.Move(id, index, position) : edit.Queue.Move(index, position);
        });
    }

    public static void Remove(Command command, Panel panel)
    {
        var (zone, playlist) = ReadList(command, panel);
        var sequence = command.Number();
        command.End();
        panel.Run(zone, edit =>
        {
            var index = IndexAt(sequence, playlist, edit);
            return playlist is { } id ? edit.Playlists.Remove(id, index) : edit.Queue.Remove(index);
        });
    }

    private static Request ReadItem(Command command)
    {
        var kind = command.Keyword() switch
        {
            "TRACK" => RequestKind.Song,
            "ALBUM" => RequestKind.Album,
            "ARTIST" => RequestKind.Artist,
            "GENRE" => RequestKind.Genre,
            "PLAYLIST" => RequestKind.Playlist,
            _ => throw new RefusedException("Track, Album, Artist, Genre or Playlist is wanted."),
        };
        return new Request(command.Id(), kind);
    }

    // NP3 is zone 3's queue, and then there is no playlist.
    private static (PanelZone Zone, uint? Playlist) ReadList(Command command, Panel panel) =>
        command.Peek.StartsWith(NowPlayingPrefix, StringComparison.Ordinal)
            ? (panel.ZoneNumbered(command.Keyword()[NowPlayingPrefix.Length..]), null)
            : (panel.FirstZone, command.Id());

    private static uint IndexAt(int sequence, uint? playlist, Transaction edit)
    {
        var list = playlist is { } id ? edit.State.FindPlaylist(id)?.Songs ?? PlayQueue.Empty : edit.Zone.Queue;
        return sequence < list.Entries.Count ? list.Entries[sequence].Index : throw new RefusedException("There is no such entry.");
    }
}
