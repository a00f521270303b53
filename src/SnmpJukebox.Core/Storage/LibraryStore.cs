using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Storage;

internal sealed class LibraryStore(Database database) : ILibraryStore
{
    private const string SongColumns = """
        folder, path, size, modified, reading, id, fingerprint, is_present, added, codec, duration, bit_rate,
        title, artist, album, genre, album_artist, year, track, disc, cddb_id
        """;

    public List<Song> LoadSongs()
    {
        var pool = new TextPool();
        return database.Query($"SELECT {SongColumns} FROM song ORDER BY id", row =>
        {
            var tags = new SongTags(new TagText(row.Text(12)), pool.Get(row.Text(13)), pool.Get(row.Text(14)), pool.Get(row.Text(15)))
            {
                AlbumArtist = pool.Get(row.Text(16)).Value,
                Year = row.Int32(17),
                Track = row.Int32(18),
                Disc = row.Int32(19),
                CddbId = row.UInt32(20),
            };
            var file = new MusicFile(pool.Get(row.Text(0)).Value, row.Text(1));
            return new Song(row.UInt32(5), file, tags, (Codec)row.Int32(9), new TimeSpan(row.Int64(10)), row.Int32(11))
            {
                Stamp = StampOf(row),
                Fingerprint = new Fingerprint(row.Int64(6)),
                IsPresent = row.Int64(7) != 0,
                Added = row.Time(8),
            };
        });
    }

    public List<SkippedFile> LoadSkipped() => database.Query(
        "SELECT folder, path, size, modified, reading, reason FROM skipped",
        row => new SkippedFile(new MusicFile(row.Text(0), row.Text(1)), row.Text(5)) { Stamp = StampOf(row) });

    public void Save(IReadOnlyCollection<Song> songs, IReadOnlyCollection<SkippedFile> skipped, IReadOnlyCollection<MusicFile> noLongerSkipped) =>
        database.Write(() =>
        {
            foreach (var song in songs)
            {
                Save(song);
            }

            foreach (var (file, reason, stamp) in skipped.Select(each => (each.File, each.Reason, each.Stamp.GetValueOrDefault())))
            {
                database.Execute("REPLACE INTO skipped VALUES (?1, ?2, ?3, ?4, ?5, ?6)", file.Folder, file.Path, stamp.Size, stamp.Modified, stamp.Reading, reason);
            }

            foreach (var file in noLongerSkipped)
            {
                database.Execute("DELETE FROM skipped WHERE folder = ?1 AND path = ?2", file.Folder, file.Path);
            }
        });

    private static FileStamp StampOf(Row row) => new(row.Int64(2), row.Int64(3), row.Int32(4));

    private void Save(Song song)
    {
        var (file, stamp, tags) = (song.File, song.Stamp, song.Tags);
        database.Execute(
            $"REPLACE INTO song ({SongColumns}) VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16, ?17, ?18, ?19, ?20, ?21)",
            file.Folder, file.Path, stamp.Size, stamp.Modified, stamp.Reading, song.Id, song.Fingerprint.Value, song.IsPresent, song.Added.Ticks,
            (int)song.Codec, song.Duration.Ticks, song.BitRate, tags.Title.Value, tags.Artist.Value, tags.Album.Value, tags.Genre.Value,
            tags.AlbumArtist, tags.Year, tags.Track, tags.Disc, tags.CddbId);
    }
}
