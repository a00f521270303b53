using SnmpJukebox.Mibs.Binding;

namespace SnmpJukebox.Mibs.AudioControl;

/// <summary>auDbTable: the catalogue.</summary>
internal static class DbTable
{
    private static readonly byte[]?[] NewYearsDays = new byte[10_000][];

    public static void Declare(Mib mib)
    {
        mib.Table(Au.DbTable, view => view.State.Catalogue.Songs, row => row.Song.Id)
            .Column(Au.DbArtistName, row => row.Song.Tags.Artist.Ascii)
            .Column(Au.DbAlbumId, row => row.DiscId)
            .Column(Au.DbAlbumTitle, row => row.Song.Tags.Album.Ascii)
            .Column(Au.DbSongTitle, row => row.Song.Tags.Title.Ascii)
            .Column(Au.DbAlbumSongNumber, row => row.Song.Tags.Track)
            .Column(Au.DbGenre, row => row.Song.Tags.Genre.Ascii)
            .Column(Au.DbYear, row => NewYearsDay(row.Song.Tags.Year))
            .Column(Au.DbSongEncBitRate, row => row.Song.BitRate)
            .Column(Au.DbSongPlayLength, row => Units.Seconds(row.Song.Duration));
        mib.Table(Au.DbTable, view => view.Library.SongsInDraftEncodings, song => song.Id)
            .Column(Au.DbSongEncoding, song => (AuDbSongEncoding)song.Codec);
    }

    // An unknown year is 1 January of year 0, as in HOST-RESOURCES-MIB: all zeros breaks some monitors.
    private static byte[] NewYearsDay(int year) => NewYearsDays[year] ??= [(byte)(year >> 8), (byte)year, 1, 1, 0, 0, 0, 0];
}
