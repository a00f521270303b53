using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbPlaylistTable.</summary>
internal static class PlaylistTable
{
    private const uint Name = 2;
    private const uint Append = 6;
    private const uint SaveQueue = 7;
    private const uint Status = 8;

    public static void Declare(Mib mib, Oid entry) => mib.Table(entry, view => view.Playlists, row => row.Playlist.Id, Write)
        .WritableColumn(Name, Syntaxes.Text, row => row.Playlist.Name)
        .Column(3, Syntaxes.Number, row => row.Playlist.Songs.Entries.Count)
        .Column(4, Syntaxes.Number, row => Units.Seconds(row.View.TotalOf(row.Playlist.Songs)))
        .Column(5, Syntaxes.Text, row => row.Playlist.Path ?? "")
        .WritableColumn(Append, Syntaxes.Number, _ => 0)
        .WritableColumn(SaveQueue, Syntax.Integer32(0, 1), _ => 0)
        .WritableColumn(Status, Syntaxes.RowLife, _ => (int)RowStatus.Active);

    private static RowError Write(Edit edit, RowWrite row)
    {
        var (playlists, id) = (edit.Transaction.Playlists, row.Index.First);
        var found = edit.Transaction.State.FindPlaylist(id);
        var exists = found is not null;
        var error = (RowStatus?)row[Status]?.Number switch
        {
            _ when found?.Path is not null => Refusal.ReadOnly.At(Status),
            RowStatus.Destroy => playlists.Delete(id).At(Status),
            _ when !exists && id > Playlist.HighestStoredId => new RowError(Status, ErrorStatus.NoCreation),
            RowStatus.CreateAndGo => playlists.Create(id, row[Name]?.Text ?? "").At(exists || row[Name] is null ? Status : Name),
            RowStatus.Active when !exists => new RowError(Status, ErrorStatus.InconsistentValue),
            _ when !exists => Refusal.NoSuchEntry.At(Status),
            _ => RowError.None.Then(row, Name, name => playlists.Rename(id, name.Text)),
        };
        return (RowStatus?)row[Status]?.Number == RowStatus.Destroy ? error : error
            .Then(row, SaveQueue, value => value.Number == 0 ? Refusal.None : playlists.SaveQueue(id))
            .Then(row, Append, song => song.Number == 0 ? Refusal.None : playlists.Add(id, (uint)song.Number));
    }
}
