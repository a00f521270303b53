using System.Globalization;

namespace SnmpJukebox.Core.Library;

internal static class Cddb
{
    private const int LeadInSeconds = 2;

    /// <summary>The id in the disc's tags, or else the one that the lengths of its tracks give.</summary>
    public static string IdOf(IReadOnlyList<Song> disc) =>
        (disc.FirstOrDefault(song => song.Tags.CddbId != 0)?.Tags.CddbId ?? Compute(disc)).ToString("x8", CultureInfo.InvariantCulture);

    private static uint Compute(IReadOnlyList<Song> disc)
    {
        long ticks = 0;
        long digits = 0;
        foreach (var song in disc)
        {
            for (var start = LeadInSeconds + (ticks / TimeSpan.TicksPerSecond); start > 0; start /= 10)
            {
                digits += start % 10;
            }

            // A length is rounded to a tick, and a start on a whole second must not fall short of it.
            ticks += song.Duration.Ticks + 1;
        }

        return (uint)(((digits % 255) << 24) | (((ticks / TimeSpan.TicksPerSecond) & 0xFFFF) << 8) | (byte)disc.Count);
    }
}
