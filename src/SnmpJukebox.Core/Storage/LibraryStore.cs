using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Storage;

internal sealed class LibraryStore(Database database) : ILibraryStore
{
    private const string FileColumns = "folder, path, size, modified, reading";
    private const string SongColumns = $"""
        {FileColumns}, id, fingerprint, is_present, added, codec, duration, bit_rate,
        title, artist, album, genre, album_artist, year, track, disc, cddb_id, track_gain, track_peak, album_gain, album_peak
        """;

    private static readonly string SaveSong = $"REPLACE INTO song ({SongColumns}) VALUES ({Database.Placeholders(25)})";

    private readonly SearchIndex _index = new(database);

    public LibraryChange Load()
    {
        var pool = new TextPool();
        return new LibraryChange
        {
            Songs = database.Query($"SELECT {SongColumns} FROM song ORDER BY id", row => ReadSong(row, pool)),
            Skipped = database.Query($"SELECT {FileColumns}, reason FROM skipped", row => new SkippedFile(FileOf(row, pool), row.Text(5)) { Stamp = StampOf(row) }),
            Playlists = database.Query($"SELECT {FileColumns}, paths FROM playlist_file", row => new PlaylistFile(FileOf(row, pool), StampOf(row), row.Text(5))),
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

        foreach (var (kind, key, id) in change.GroupIds)
        {
            database.Execute("REPLACE INTO group_id VALUES (?1, ?2, ?3)", (int)kind, id, key);
        }

        foreach (var file in change.Forgotten)
        {
            database.Execute("DELETE FROM skipped WHERE folder = ?1 AND path = ?2", file.Folder, file.Path);
            database.Execute("DELETE FROM playlist_file WHERE folder = ?1 AND path = ?2", file.Folder, file.Path);
        }
    });

    private static MusicFile FileOf(Row row, TextPool pool) => new(row.Text(0, pool).Value, row.Text(1));

    private static FileStamp StampOf(Row row) => new(row.Int64(2), row.Int64(3), row.Int32(4));

    private static Song ReadSong(Row row, TextPool pool)
    {
        var tags = new SongTags(new TagText(row.Text(12)), row.Text(13, pool), row.Text(14, pool), row.Text(15, pool))
        {
            AlbumArtist = row.Text(16, pool).Value,
            Year = row.Int32(17),
            Track = row.Int32(18),
            Disc = row.Int32(19),
            CddbId = row.UInt32(20),
            Loudness = row.IsNull(21) ? null : new Loudness(new(row.Single(21), row.Single(22)), new(row.Single(23), row.Single(24))),
        };
        return new Song(row.UInt32(5), FileOf(row, pool), tags, (Codec)row.Int32(9), new TimeSpan(row.Int64(10)), row.Int32(11))
        {
            Stamp = StampOf(row),
            Fingerprint = new Fingerprint(row.Int64(6)),
            IsPresent = row.Int64(7) != 0,
            Added = row.Time(8),
        };
    }

    private void SaveFile(string table, MusicFile file, FileStamp stamp, string text) =>
        database.Execute($"REPLACE INTO {table} VALUES ({Database.Placeholders(6)})", file.Folder, file.Path, stamp.Size, stamp.Modified, stamp.Reading, text);

    private void Save(Song song)
    {
        var (file, stamp, tags, loudness) = (song.File, song.Stamp, song.Tags, song.Tags.Loudness);
        database.Execute(
            SaveSong,
            file.Folder, file.Path, stamp.Size, stamp.Modified, stamp.Reading, song.Id, song.Fingerprint.Value, song.IsPresent, song.Added.Ticks,
            (int)song.Codec, song.Duration.Ticks, song.BitRate, tags.Title.Value, tags.Artist.Value, tags.Album.Value, tags.Genre.Value,
            tags.AlbumArtist, tags.Year, tags.Track, tags.Disc, tags.CddbId,
            loudness?.Track.Decibels, loudness?.Track.Peak, loudness?.Album.Decibels, loudness?.Album.Peak);
    }
}
