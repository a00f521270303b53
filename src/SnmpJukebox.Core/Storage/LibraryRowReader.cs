using System.Runtime.CompilerServices;
using System.Text;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Storage;

/// <summary>Makes files and songs of rows. A row is mostly like the one before, so that is tried first.</summary>
internal sealed class LibraryRowReader
{
    public const string FileColumns = "folder, path, size, modified, reading";
    public const string SongColumns = $"""
        {FileColumns}, id, fingerprint, is_present, added, codec, duration, bit_rate,
        title, artist, album, genre, album_artist, year, track, disc, cddb_id, track_gain, track_peak, album_gain, album_peak,
        image, image_track, image_start, image_end, embedded_sheet,
        side, release_id, artist_members, artist_sort, album_sort, composer
        """;

    private const int FolderColumn = 0;

    private readonly TagPool _pool = new();
    private readonly (byte[] Bytes, TagText Text)[] _lastTexts = [.. SongColumns.Split(',').Select(_ => (Array.Empty<byte>(), TagText.Empty))];
    private SharedTags _lastShared = SharedTags.None;

    public static FileStamp StampOf(Row row) => new(row.Int64(2), row.Int64(3), row.Int32(4));

    public MusicFile FileOf(Row row) => new(Repeated(row, FolderColumn).Value, row.Bytes(1).ToArray());

    // The load is over before the runtime would get round to optimising this.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Song SongOf(Row row)
    {
        var shared = SharedOf(row);
        _lastShared = shared == _lastShared ? _lastShared : shared;
        var loudness = row.IsNull(21) ? null : new Loudness(new(row.Single(21), row.Single(22)), new(row.Single(23), row.Single(24)));
        var tags = new SongTags(new TagText(ComposedText.Of(row.Text(12))), row.Int32(18), _lastShared, loudness) { Composer = Repeated(row, 35) };
        return new Song(row.UInt32(5), FileOf(row), tags, (Codec)row.Int32(9), new TimeSpan(row.Int64(10)), row.Int32(11))
        {
            Stamp = StampOf(row),
            Fingerprint = new Fingerprint(row.Int64(6)),
            IsPresent = row.Int64(7) != 0,
            Added = row.Time(8),
            Part = row.IsNull(25) ? null : PartOf(row),
            EmbeddedSheet = row.IsNull(29) ? null : row.Text(29),
        };
    }

    private static ImageTrack PartOf(Row row)
    {
        TimeSpan? end = row.IsNull(28) ? null : new TimeSpan(row.Int64(28));
        return new ImageTrack(row.UInt32(25), row.Int32(26), new Excerpt(new TimeSpan(row.Int64(27)), end));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SharedTags SharedOf(Row row)
    {
        var artist = Repeated(row, 13);
        var album = Repeated(row, 14);
        return new SharedTags(artist, album, Repeated(row, 15), Repeated(row, 16).Value, row.Int32(17), row.Int32(19), row.UInt32(20))
        {
            Side = row.Int32(30),
            ReleaseId = Repeated(row, 31).Value,
            ArtistFiling = Filing.Of(artist.Value, sortName: Repeated(row, 33).Value, members: Repeated(row, 32).Value),
            AlbumFiling = Filing.Of(album.Value, sortName: Repeated(row, 34).Value),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TagText Repeated(Row row, int column)
    {
        var bytes = row.Bytes(column);
        if (!bytes.SequenceEqual(_lastTexts[column].Bytes))
        {
            // Names stored by an older release are composed here, so that their groups do not change while files are read again.
            var text = Encoding.UTF8.GetString(bytes);
            _lastTexts[column] = (bytes.ToArray(), _pool.Get(column == FolderColumn ? text : ComposedText.Of(text)));
        }

        return _lastTexts[column].Text;
    }
}
