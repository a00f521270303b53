using System.Globalization;

namespace SnmpJukebox.Audio.Files;

/// <summary>What the iTunSMPB tag says, in sample frames.</summary>
internal sealed record ItunesGap(long Delay, long Length)
{
    public const string TagName = "iTunSMPB";

    private const int MostDelay = 16_384;
    private const int MostPadding = 8192;

    /// <param name="text">Hexadecimal numbers: a zero, the delay, the padding, the length, and others.</param>
    public static ItunesGap? Parse(string text)
    {
        var fields = text.Split([' ', '\0'], StringSplitOptions.RemoveEmptyEntries);
        if (fields.Length < 4 || !TryParse(fields[1], out var delay) || !TryParse(fields[3], out var length))
        {
            return null;
        }

        return delay is >= 0 and <= MostDelay && length > 0 ? new ItunesGap(delay, length) : null;
    }

    /// <summary>Converters and editors copy the tag onto audio that it does not describe.</summary>
    public bool Fits(long storedFrames) => storedFrames - Delay - Length is >= 0 and <= MostPadding;

    private static bool TryParse(string field, out long value) =>
        long.TryParse(field, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out value);
}
