using SnmpJukebox.Audio.Files;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Playback;

/// <summary>auDbTable: the catalogue.</summary>
internal static class DbTable
{
    private static readonly byte[]?[] NewYearsDays = new byte[10_000][];

    public static void Declare(Mib mib, Oid entry)
    {
        mib.Table(entry, view => view.State.Catalogue.Songs, row => row.Song.Id)
            .Column(2, Syntax.DisplayString, row => row.Song.Tags.Artist.Ascii)
            .Column(3, Syntax.DisplayString, row => row.DiscId)
            .Column(4, Syntax.DisplayString, row => row.Song.Tags.Album.Ascii)
            .Column(5, Syntax.DisplayString, row => row.Song.Tags.Title.Ascii)
            .Column(6, Syntax.Unsigned32(), row => row.Song.Tags.Track)
            .Column(7, Syntax.DisplayString, row => row.Song.Tags.Genre.Ascii)
            .Column(8, Syntaxes.DateAndTime, row => NewYearsDay(row.Song.Tags.Year))
            .Column(10, Syntax.Unsigned32(), row => row.Song.BitRate)
            .Column(11, Syntax.Unsigned32(), row => Units.Seconds(row.Song.Duration));
        mib.Table(entry, view => view.Library.SongsInDraftEncodings, song => song.Id)
            .Column(9, Syntax.Integer32(1, 4), song => song.Codec switch { Codec.Wave => 1, Codec.Shorten => 2, Codec.Mp3Vbr => 3, _ => 4 });
    }

    // An unknown year is 1 January of year 0, as in HOST-RESOURCES-MIB: all zeros breaks some monitors.
    private static byte[] NewYearsDay(int year) => NewYearsDays[year] ??= [(byte)(year >> 8), (byte)year, 1, 1, 0, 0, 0, 0];
}
