using SnmpJukebox.Core.Library;
using static SnmpJukebox.Core.Storage.LibraryRowReader;

namespace SnmpJukebox.Core.Storage;

internal sealed class LibraryStore(Database database) : ILibraryStore
{
    private static readonly string SaveSong = $"REPLACE INTO song ({SongColumns}) VALUES ({FileValues(SongColumns.Split(',').Length)})";
    private static readonly string[] FileTables = ["skipped", "playlist_file", "sheet_file"];

    private readonly SearchIndex _index = new(database);

    public LibraryChange Load()
    {
        var reader = new LibraryRowReader();
        return new LibraryChange
        {
            Songs = database.Query($"SELECT {SongColumns} FROM song ORDER BY id", reader.SongOf),
            Skipped = database.Query($"SELECT {FileColumns}, reason FROM skipped", row => new SkippedFile(reader.FileOf(row), row.Text(5)) { Stamp = StampOf(row) }),
            Playlists = database.Query($"SELECT {FileColumns}, paths FROM playlist_file", row => new PlaylistFile(reader.FileOf(row), StampOf(row), row.Text(5))),
            Sheets = database.Query($"SELECT {FileColumns}, text FROM sheet_file", row => new SheetFile(reader.FileOf(row), StampOf(row), row.Text(5))),
            GroupIds = database.Query("SELECT kind, key, id FROM group_id", row => new GroupId((GroupKind)row.Int32(0), row.Text(1), row.UInt32(2))),
        };
    }

    public void Save(LibraryChange change) => database.Write(() =>
    {
        foreach (var song in change.Songs)
        {
            Save(song);
        }

        foreach (var song in change.Songs.Where(song => song.IsPresent))
        {
            _index.Add(song);
        }

        foreach (var skipped in change.Skipped)
        {
            SaveFile("skipped", skipped.File, skipped.Stamp.GetValueOrDefault(), skipped.Reason);
        }

        foreach (var (file, stamp, paths) in change.Playlists)
        {
            SaveFile("playlist_file", file, stamp, paths);
        }

        foreach (var (file, stamp, text) in change.Sheets)
        {
            SaveFile("sheet_file", file, stamp, text);
        }

        foreach (var (kind, key, id) in change.GroupIds)
        {
            database.Execute("REPLACE INTO group_id VALUES (?1, ?2, ?3)", (int)kind, id, key);
        }

        foreach (var file in change.Forgotten)
        {
            Forget(file);
        }
    });

    // A path is given as bytes, since it need not be UTF-8.
    private static string FileValues(int count) => Database.Placeholders(count).Replace(" ?2,", " CAST(?2 AS TEXT),", StringComparison.Ordinal);

    private void Forget(MusicFile file)
    {
        foreach (var table in FileTables)
        {
            database.Execute($"DELETE FROM {table} WHERE folder = ?1 AND path = CAST(?2 AS TEXT)", file.Folder, file.Utf8Path);
        }
    }

    private void SaveFile(string table, MusicFile file, FileStamp stamp, string text) =>
        database.Execute($"REPLACE INTO {table} VALUES ({FileValues(6)})", file.Folder, file.Utf8Path, stamp.Size, stamp.Modified, stamp.Reading, text);

    private void Save(Song song)
    {
        var (file, stamp, tags, loudness) = (song.File, song.Stamp, song.Tags, song.Tags.Loudness);
        database.ExecuteRow(
            SaveSong,
            file.Folder, file.Utf8Path, stamp.Size, stamp.Modified, stamp.Reading, song.Id, song.Fingerprint.Value, song.IsPresent, song.Added.Ticks,
            (int)song.Codec, song.Duration.Ticks, song.BitRate, tags.Title.Value, tags.Artist.Value, tags.Album.Value, tags.Genre.Value,
            tags.AlbumArtist, tags.Year, tags.Track, tags.Disc, tags.CddbId,
            loudness?.Track.Decibels, loudness?.Track.Peak, loudness?.Album.Decibels, loudness?.Album.Peak,
            song.Part?.ImageId, song.Part?.Number, song.Part?.Excerpt.Start.Ticks, song.Part?.Excerpt.End?.Ticks, song.EmbeddedSheet,
            tags.Shared.Side, tags.Shared.ReleaseId, tags.Shared.ArtistMembers, tags.Shared.ArtistSort, tags.Shared.AlbumSort, tags.Composer.Value);
    }
}
