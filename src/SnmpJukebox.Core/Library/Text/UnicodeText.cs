using System.Text;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Text;

/// <summary>Text files as editors save them.</summary>
public static class UnicodeText
{
    /// <summary>Reads a whole file, which must not be larger than <paramref name="mostBytes"/>.</summary>
    public static byte[] ReadBytes(string path, int mostBytes)
    {
        using var file = RawPath.OpenRead(path);
        var bytes = new byte[(file.CanSeek ? Math.Min(file.Length, mostBytes) : mostBytes) + 1];
        var length = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return length <= mostBytes ? bytes[..length] : throw new LastingIOException($"it is larger than {mostBytes >> 20} MiB");
    }

    /// <summary>The lines, whatever ends them. UTF-16 is told by its byte-order mark or its zeros.</summary>
    /// <param name="legacyText">For a file that is not marked and not UTF-8. Without it, such bytes become U+FFFD.</param>
    public static string[] Lines(byte[] bytes, LegacyText? legacyText = null)
    {
        var encoding = WideEncodingOf(bytes);
        if (encoding is not null || legacyText is null)
        {
            return Trimmed(Split((encoding ?? Encoding.UTF8).GetString(bytes)));
        }

        var lines = SplitBytes(bytes);
        return Trimmed(lines.Select(legacyText.ReaderFor(lines)));
    }

    /// <summary>The same lines, with any bytes that are not UTF-8 kept as <see cref="RawPath"/> keeps them.</summary>
    internal static string[] RawLines(byte[] bytes) =>
        WideEncodingOf(bytes) is null ? Trimmed(Split(RawPath.FromBytes(bytes))) : Lines(bytes);

    private static Encoding? WideEncodingOf(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    private static string[] Split(string text) => text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);

    private static byte[][] SplitBytes(byte[] bytes) => Array.ConvertAll(Split(Encoding.Latin1.GetString(bytes)), Encoding.Latin1.GetBytes);

    private static string[] Trimmed(IEnumerable<string> lines) => [.. lines.Select(line => line.Trim('\uFEFF', '\u001A'))];
}
