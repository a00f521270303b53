using System.Text;

namespace SnmpJukebox.Settings.Toml;

internal static class TextFile
{
    private const int LargestFile = 1 << 20;

    /// <summary>Reads UTF-8 or UTF-16, with or without a byte-order mark and with any line ends. Bytes that are neither become U+FFFD.</summary>
    public static string Read(string path)
    {
        using var file = File.OpenRead(path);
        var bytes = new byte[LargestFile + 1];
        var length = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        var unmarked = bytes.AsSpan(0, length) switch
        {
            { Length: > LargestFile } => throw new IOException("it is larger than 1 MiB"),
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        using var reader = new StreamReader(new MemoryStream(bytes, 0, length), unmarked, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').Trim('\uFEFF', '\u001A');
    }
}
