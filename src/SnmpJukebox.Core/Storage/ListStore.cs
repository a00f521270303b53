using System.Collections.Immutable;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Storage;

/// <summary>The rows of stored playlists and of searches. Saving writes what differs, inside the caller's transaction.</summary>
internal sealed class ListStore(Database database)
{
    public ImmutableList<Playlist> LoadPlaylists()
    {
        var entries = database.Query("SELECT * FROM playlist_entry ORDER BY playlist, entry_index", row => (List: row.UInt32(0), Entry: new QueueEntry(row.UInt32(1), row.UInt32(2))))
            .ToLookup(row => row.List, row => row.Entry);
        return [.. database.Query("SELECT * FROM playlist ORDER BY id", row => new Playlist(row.UInt32(0), row.Text(1), new PlayQueue([.. entries[row.UInt32(0)]], row.UInt32(2))))];
    }

    public ImmutableList<SavedSearch> LoadSearches(Catalogue catalogue) => [.. database.Query("SELECT * FROM search ORDER BY id", row => new SavedSearch(
        row.UInt32(0),
        new SearchQuery(row.Text(1), (SearchField)row.Int32(2), row.Int32(3) != 0),
        row.Text(4),
        row.Time(5),
        [.. row.Text(6).Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(id => catalogue.Find(uint.Parse(id, null))).OfType<Song>()]))];

    public void Save(JukeboxState saved, JukeboxState state)
    {
        SortedDifference.Apply(
            saved.Playlists.Where(playlist => playlist.Path is null),
            state.Playlists.Where(playlist => playlist.Path is null),
            playlist => playlist.Id,
            put: playlist => Save(playlist, saved.FindPlaylist(playlist.Id)?.Songs ?? PlayQueue.Empty),
            remove: playlist =>
            {
                database.Execute("DELETE FROM playlist WHERE id = ?1", playlist.Id);
                database.Execute("DELETE FROM playlist_entry WHERE playlist = ?1", playlist.Id);
            });
        SortedDifference.Apply(
            saved.Searches,
            state.Searches,
            search => search.Id,
            put: search => database.Execute(
                "REPLACE INTO search VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
                search.Id, search.Query.Text, (int)search.Query.Field, search.Query.IsExact, search.Owner, search.Expiry.Ticks, string.Join(' ', search.Results.Select(song => song.Id))),
            remove: search => database.Execute("DELETE FROM search WHERE id = ?1", search.Id));
    }

    private void Save(Playlist playlist, PlayQueue saved)
    {
        database.Execute("REPLACE INTO playlist VALUES (?1, ?2, ?3)", playlist.Id, playlist.Name, playlist.Songs.LastIndex);
        SortedDifference.Apply(
            saved.Entries,
            playlist.Songs.Entries,
            entry => entry.Index,
            put: entry => database.Execute("REPLACE INTO playlist_entry VALUES (?1, ?2, ?3)", playlist.Id, entry.Index, entry.SongId),
            remove: entry => database.Execute("DELETE FROM playlist_entry WHERE playlist = ?1 AND entry_index = ?2", playlist.Id, entry.Index));
    }
}
