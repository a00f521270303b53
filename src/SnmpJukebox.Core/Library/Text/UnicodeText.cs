using System.Text;

namespace SnmpJukebox.Core.Library.Text;

/// <summary>Text files as editors save them.</summary>
public static class UnicodeText
{
    /// <summary>Reads a whole file, which must not be larger than <paramref name="mostBytes"/>.</summary>
    public static byte[] ReadBytes(string path, int mostBytes)
    {
        using var file = File.OpenRead(path);
        var bytes = new byte[(file.CanSeek ? Math.Min(file.Length, mostBytes) : mostBytes) + 1];
        var length = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return length <= mostBytes ? bytes[..length] : throw new IOException($"it is larger than {mostBytes >> 20} MiB");
    }

    /// <summary>The lines, whatever ends them. UTF-16 is told by its byte-order mark or its zeros.</summary>
    /// <param name="legacyText">For a file that is not marked and not UTF-8. Without it, such bytes become U+FFFD.</param>
    public static string[] Lines(byte[] bytes, LegacyText? legacyText = null)
    {
        var encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => legacyText is null ? Encoding.UTF8 : null,
        };
        var lines = (encoding ?? Encoding.Latin1).GetString(bytes).Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        if (encoding is null && legacyText is not null)
        {
            var raw = Array.ConvertAll(lines, Encoding.Latin1.GetBytes);
            lines = [.. raw.Select(legacyText.ReaderFor(raw))];
        }

        return Array.ConvertAll(lines, line => line.Trim('\uFEFF', '\u001A'));
    }
}
