using System.Text;
using SnmpJukebox.Remote.Client;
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
        Add(new RemoteCommand("load", "Add a playlist to the queue.", Load, NameOrId));
        Add(new RemoteCommand("save", "Store the queue as a new playlist.", Save, ("NAME", 1, int.MaxValue)));
        Add(new RemoteCommand("append", "Add songs to a playlist.", Append, ("NAME ID|TEXT", 2, int.MaxValue)));
        Add(new RemoteCommand("delete", "Delete a stored playlist.", Delete, NameOrId));
    }

    private static void List(RemoteCall call)
    {
        call.Agent.NeedCompanion();
        var rows = call.Agent.Table(Jb.PlaylistName, Jb.PlaylistSongCount, Jb.PlaylistSeconds, Jb.PlaylistPath);
        call.Listing.Table(rows.Select(CellsOf), "There are no playlists; `snmpjukebox playlist save NAME` stores the queue as one.");

        static Listing.Cell[] CellsOf(Reading row) =>
        [
            new("id", row.Index),
            row.Cell("name", Jb.PlaylistName),
            row.Cell("songs", Jb.PlaylistSongCount),
            Listing.Length(row.Number(Jb.PlaylistSeconds)),
            row.Cell("file", Jb.PlaylistPath),
        ];
    }

    private static void Show(RemoteCall call)
    {
        var (id, _) = Choose(call, call.Operands);
        var songIds = call.Agent.Column(Jb.PlaylistEntrySongId, id).Select(entry => (uint)entry.Value.Number);
        call.Listing.Table(call.Library.Songs(songIds).Select(song => song.Cells), "The playlist is empty.");
    }

    private static void Load(RemoteCall call) => QueueCommands.AddGroup(call, JbRequestKind.Playlist, JbRequestPlace.End);

    private static void Save(RemoteCall call)
    {
        call.Agent.NeedCompanion();
        var name = call.Text;
        var longest = Jb.PlaylistName.Values.Most;
        if (string.IsNullOrWhiteSpace(name) || name.Any(char.IsControl) || Encoding.UTF8.GetByteCount(name) > longest)
        {
            throw CommandException.Usage($"A playlist's name is 1 to {longest} bytes on one line.");
        }

        var id = (uint)call.Agent.Get(Jb.PlaylistNextIndex).Number;
        call.Agent.Set(
            Refused,
            Jb.PlaylistName.To(id, name),
            Jb.PlaylistSaveQueue.To(id, JbPlaylistSaveQueue.Save),
            Jb.PlaylistStatus.To(id, RowStatus.CreateAndGo));
        call.Listing.Done($"Saved the queue as {name}.", [new("id", id), new("name", name)]);
    }

    private static void Append(RemoteCall call)
    {
        var (id, name) = Choose(call, call.Operands[..1]);
        var songs = call.Library.Choose(call.Operands[1..], takesAll: false, call.Listing);
        foreach (var song in songs)
        {
            call.Agent.Set(Refused, Jb.PlaylistAppend.To(id, song.Id));
        }

        call.Listing.DoneTo($"Added {(songs is [var only] ? only : $"{songs.Count} songs")} to {name}.", songs.Select(song => song.Cells));
    }

    // A part of a name is too little to lose a playlist by.
    private static void Delete(RemoteCall call)
    {
        var (id, name) = Choose(call, call.Operands);
        if (!name.Equals(call.Text, StringComparison.OrdinalIgnoreCase) && call.Text != $"{id}")
        {
            throw CommandException.Failed($"No playlist is called \"{call.Text}\"; to delete \"{name}\", give its whole name.");
        }

        const string IsAFile = "That playlist is a file in a music folder, and those are only ever read.";
        call.Agent.Set(IsAFile, Jb.PlaylistStatus.To(id, RowStatus.Destroy));
        call.Listing.Done($"Deleted {name}.", [new("id", id), new("name", name)]);
    }

    private static (uint Id, string Name) Choose(RemoteCall call, string[] words) =>
        call.Library.Choose(JbRequestKind.Playlist, words, call.Listing);
}
