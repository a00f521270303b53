using System.Text;

namespace SnmpJukebox.Terminal;

/// <summary>Text from a file or a pipe, as editors and shells write it.</summary>
internal static class TextInput
{
    private const int MostBytes = 1 << 20;

    /// <summary>With plain line ends. Bytes that are neither UTF-8 nor UTF-16 become U+FFFD.</summary>
    /// <param name="what">What the sentence about too much input calls it.</param>
    public static string Read(Stream input, string what)
    {
        var bytes = new byte[MostBytes + 1];
        var length = input.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (length > MostBytes)
        {
            throw CommandException.Usage($"{what} is larger than {MostBytes >> 20} MiB.");
        }

        // Files that were joined have marks in the middle, and DOS ends one with Ctrl-Z.
        var text = EncodingOf(bytes.AsSpan(0, length)).GetString(bytes, 0, length);
        return text.Replace("\uFEFF", "", StringComparison.Ordinal).TrimEnd('\u001A').ReplaceLineEndings("\n");
    }

    private static Encoding EncodingOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Encoding.UTF8,
    };
}
