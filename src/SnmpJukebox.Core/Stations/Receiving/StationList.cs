using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>Tells a list from audio by its content, since servers give either any type, and reads .pls and .m3u.</summary>
internal static partial class StationList
{
    private const int BytesToTell = 16;

    private static readonly SearchValues<byte> NotInText =
        SearchValues.Create([.. Enumerable.Range(0, ' ').Where(code => code is not ('\t' or '\n' or '\r' or 0x1A)).Select(code => (byte)code)]);

    /// <summary>Whether a body that starts so is surely no list.</summary>
    /// <param name="from">What comes before this has been asked about already.</param>
    public static bool IsBinary(ReadOnlySpan<byte> start, int from = 0)
    {
        if (start.Length < BytesToTell)
        {
            return false;
        }

        var isUtf16 = start is [0xFF, 0xFE, > 0, 0, > 0, 0, > 0, 0, ..] or [0xFE, 0xFF, 0, > 0, 0, > 0, 0, > 0, ..];
        var isMarked = start.StartsWith("#EXTM3U"u8) || start.StartsWith("[playlist]"u8);
        return !isUtf16 && !isMarked && start[(from < BytesToTell ? 0 : from)..].ContainsAny(NotInText);
    }

    public static string[] LinesOf(byte[] text) =>
        [.. UnicodeText.Lines(text, LegacyText.Auto).Select(line => line.Trim('\0').Trim()).Where(line => line != "")];

    /// <summary>The first addresses in a list, as they are written.</summary>
    /// <exception cref="StreamException">There are none.</exception>
    public static string[] EntriesOf(string[] lines)
    {
        if (lines is [])
        {
            throw new StreamException("the server's answer is empty");
        }

        if (lines[0].StartsWith('<'))
        {
            throw new StreamException("the server sent a web page, not audio");
        }

        var isPls = lines[0].Equals("[playlist]", StringComparison.OrdinalIgnoreCase) || lines.Any(PlsEntry().IsMatch);
        string[] entries = [.. (isPls ? EntriesOfPls(lines) : lines.Where(IsM3uEntry)).Take(ReceivingLimits.ListEntries)];
        return entries.Length > 0 ? entries : throw new StreamException("the server sent text that names no stream");
    }

    // A sentence, such as "Stream is offline", is no relative address.
    private static bool IsM3uEntry(string line) =>
        !line.StartsWith('#') && (!line.Contains(' ') || line.Contains('/') || Path.HasExtension(line));

    private static IEnumerable<string> EntriesOfPls(string[] lines) => lines
        .Select(line => PlsEntry().Match(line))
        .Where(entry => entry.Success)
        .OrderBy(entry => int.Parse(entry.Groups["number"].ValueSpan, CultureInfo.InvariantCulture))
        .Select(entry => entry.Groups["address"].Value.Trim());

    [GeneratedRegex(@"^File(?<number>[0-9]{1,9})\s*=(?<address>.+)", RegexOptions.IgnoreCase)]
    private static partial Regex PlsEntry();
}
