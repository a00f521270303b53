using SnmpJukebox.Core.Playback;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

internal sealed class PlaylistCommand : RemoteCommand
{
    private const string Refused = "That name is taken, or the playlists have just changed; `snmpjukebox playlist` lists them.";

    private static readonly (string, int, int) NameOrId = ("NAME|ID", 1, int.MaxValue);

    public PlaylistCommand()
        : base("playlist", "List, show, queue, save or delete playlists.", List)
    {
        OnlyReads = true;
        Add(new RemoteCommand("list", "List the playlists.", List) { OnlyReads = true });
        Add(new RemoteCommand("show", "List a playlist's songs.", Show, NameOrId) { OnlyReads = true });
        Add(new RemoteCommand("load", "Add a playlist to the queue.", call => QueueCommands.AddGroup(call, "playlist", "end"), NameOrId));
        Add(new RemoteCommand("save", "Store the queue as a new playlist.", Save, ("NAME", 1, int.MaxValue)));
        Add(new RemoteCommand("append", "Add songs to a playlist.", Append, ("NAME ID|TEXT", 2, int.MaxValue)));
        Add(new RemoteCommand("delete", "Delete a stored playlist.", Delete, NameOrId));
    }

    private static void List(RemoteCall call)
    {
        call.Agent.NeedCompanion();
        call.Listing.Table(
            call.Agent.Table(Jb.PlaylistName, Jb.PlaylistSongCount, Jb.PlaylistSeconds, Jb.PlaylistPath).Select(row => (Listing.Cell[])
                [new("id", row.Index), new("name", row.Cells[0].Text), new("songs", row.Cells[1].Number), Listing.Length(row.Cells[2].Number), new("file", row.Cells[3].Text)]),
            "There are no playlists; `snmpjukebox playlist save NAME` stores the queue as one.");
    }

    private static void Show(RemoteCall call)
    {
        var entries = call.Agent.Column(Jb.PlaylistEntrySongId.Append(call.Library.Choose("playlist", call.Operands, call.Listing).Id));
        call.Listing.Table(call.Library.Songs(entries.Select(entry => (uint)entry.Value.Number)).Select(song => song.Cells), "The playlist is empty.");
    }

    private static void Save(RemoteCall call)
    {
        call.Agent.NeedCompanion();
        var (name, id) = (string.Join(' ', call.Operands), (uint)call.Agent.Manager.Get(Jb.PlaylistNextIndex)[0].Number);
        if (!Playlist.IsValidName(name))
        {
            throw CommandException.Usage(Playlist.NameRule);
        }

        call.Agent.Set(Refused, (Jb.PlaylistName.Append(id), name), (Jb.PlaylistSaveQueue.Append(id), 1), (Jb.PlaylistStatus.Append(id), MibValues.CreateAndGo));
        call.Listing.Done($"Saved the queue as {name}.", [new("id", id), new("name", name)]);
    }

    private static void Append(RemoteCall call)
    {
        var (id, name) = call.Library.Choose("playlist", call.Operands[..1], call.Listing);
        var songs = call.Library.Choose(call.Operands[1..], takesAll: false, call.Listing);
        foreach (var song in songs)
        {
            call.Agent.Set(Refused, (Jb.PlaylistAppend.Append(id), MibValues.Unsigned(song.Id)));
        }

        call.Listing.DoneTo($"Added {(songs is [var only] ? only : $"{songs.Count} songs")} to {name}.", songs.Select(song => song.Cells));
    }

    // A part of a name is too little to lose a playlist by.
    private static void Delete(RemoteCall call)
    {
        var (text, (id, name)) = (string.Join(' ', call.Operands), call.Library.Choose("playlist", call.Operands, call.Listing));
        if (!name.Equals(text, StringComparison.OrdinalIgnoreCase) && text != $"{id}")
        {
            throw CommandException.Failed($"No playlist is called \"{text}\"; to delete \"{name}\", give its whole name.");
        }

        call.Agent.Set("That playlist is a file in a music folder, and those are only ever read.", (Jb.PlaylistStatus.Append(id), (SnmpValue)MibValues.Destroy));
        call.Listing.Done($"Deleted {name}.", [new("id", id), new("name", name)]);
    }
}
