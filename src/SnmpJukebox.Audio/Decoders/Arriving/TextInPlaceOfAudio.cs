using System.Text;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>Names what a server sent when it meant to show an error or a list.</summary>
internal static class TextInPlaceOfAudio
{
    public const int SampleSize = 256;

    /// <summary>Null if it is not text.</summary>
    public static string? Describe(ReadOnlySpan<byte> start)
    {
        using var reader = new StreamReader(new MemoryStream(start.ToArray()), Encoding.UTF8, detectEncodingFromByteOrderMarks: true);
        var text = reader.ReadToEnd().TrimStart();
        if (text.Any(letter => letter < ' ' && !char.IsWhiteSpace(letter)))
        {
            return null;
        }

        return text switch
        {
            _ when text.StartsWith("#EXTM3U", StringComparison.OrdinalIgnoreCase) => "a playlist",
            _ when text.StartsWith("[playlist]", StringComparison.OrdinalIgnoreCase) => "a playlist",
            ['<', ..] => "a web page",
            ['{' or '[', ..] => "JSON",
            _ => "text",
        };
    }
}
