using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Library.Playlists;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbPlaylistTable.</summary>
internal static class PlaylistTable
{
    public static void Declare(Mib mib) => mib.Table(Jb.PlaylistTable, view => view.Playlists, row => row.Playlist.Id, Write)
        .Column(Jb.PlaylistName, row => row.Playlist.Name)
        .Column(Jb.PlaylistSongCount, row => row.Playlist.Songs.Entries.Count)
        .Column(Jb.PlaylistSeconds, row => Units.Seconds(row.View.TotalOf(row.Playlist.Songs)))
        .Column(Jb.PlaylistPath, row => row.Playlist.Path ?? "")
        .ActionColumn(Jb.PlaylistAppend, _ => 0)
        .ActionColumn(Jb.PlaylistSaveQueue, _ => 0)
        .Status(Jb.PlaylistStatus)
        .Column(Jb.PlaylistUnmatched, row => PlaylistSongs.CountUnmatched(row.View.State.Catalogue, row.Playlist.Id));

    private static RowError Write(Edit edit, RowWrite row)
    {
        var playlists = edit.Transaction.Playlists;
        var id = row.Index.First;
        var found = edit.Transaction.State.FindPlaylist(id);
        if (found is { IsStored: false })
        {
            return Refusal.ReadOnly.At(Jb.PlaylistStatus);
        }

        if (row.Status(Jb.PlaylistStatus) == RowStatus.Destroy)
        {
            return playlists.Delete(id).At(Jb.PlaylistStatus);
        }

        var error = found is null ? Create(playlists, row) : Change(playlists, row);
        return error
            .Then(row, Jb.PlaylistSaveQueue, value => value.Number == 0 ? Refusal.None : playlists.SaveQueue(id))
            .Then(row, Jb.PlaylistAppend, song => song.Number == 0 ? Refusal.None : playlists.Add(id, (uint)song.Number));
    }

    private static RowError Create(PlaylistCommands playlists, RowWrite row)
    {
        if (row.Index.First > Playlist.HighestStoredId)
        {
            return new RowError(Jb.PlaylistStatus, ErrorStatus.NoCreation);
        }

        var name = row.Text(Jb.PlaylistName);
        return row.Status(Jb.PlaylistStatus) switch
        {
            RowStatus.CreateAndGo => playlists.Create(row.Index.First, name ?? "").At(name is null ? Jb.PlaylistStatus : Jb.PlaylistName),
            RowStatus.Active => new RowError(Jb.PlaylistStatus, ErrorStatus.InconsistentValue),
            _ => new RowError(Jb.PlaylistStatus, ErrorStatus.InconsistentName),
        };
    }

    private static RowError Change(PlaylistCommands playlists, RowWrite row)
    {
        if (row.Status(Jb.PlaylistStatus) == RowStatus.CreateAndGo)
        {
            return new RowError(Jb.PlaylistStatus, ErrorStatus.InconsistentValue);
        }

        return RowError.None.Then(row, Jb.PlaylistName, name => playlists.Rename(row.Index.First, name.Text));
    }
}
