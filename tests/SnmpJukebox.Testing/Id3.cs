using System.Text;

namespace SnmpJukebox.Testing;

/// <summary>Writes ID3 tags byte by byte, so that a test can write them as badly as taggers do.</summary>
public static class Id3
{
    /// <param name="fields">Such as "TIT2=Title". They are written as UTF-16.</param>
    public static byte[] V23(params string[] fields) =>
        V2(3, [.. fields.Select(field => (field[..4], (byte[])[1, 0xFF, 0xFE, .. Encoding.Unicode.GetBytes(field[5..])]))]);

    public static byte[] V2(int version, params (string Id, byte[] Body)[] frames)
    {
        byte[] content = [.. frames.SelectMany(frame => (byte[])[.. Encoding.ASCII.GetBytes(frame.Id), .. FrameSize(version, frame.Body.Length), .. frame.Body])];
        return [.. "ID3"u8, (byte)version, 0, 0, .. SevenBitSize(content.Length), .. content];
    }

    public static byte[] V1(string title, string artist, string album, string year, byte track, byte genre, Encoding? encoding = null)
    {
        return [.. "TAG"u8, .. Field(title, 30), .. Field(artist, 30), .. Field(album, 30), .. Field(year, 4), .. new byte[29], track, genre];

        byte[] Field(string text, int size) => [.. (encoding ?? Encoding.Latin1).GetBytes(text).Concat(new byte[size]).Take(size)];
    }

    private static byte[] FrameSize(int version, int size) => version switch
    {
        2 => [(byte)(size >> 16), (byte)(size >> 8), (byte)size],
        3 => [(byte)(size >> 24), (byte)(size >> 16), (byte)(size >> 8), (byte)size, 0, 0],
        _ => [.. SevenBitSize(size), 0, 0],
    };

    private static byte[] SevenBitSize(int size) => [(byte)((size >> 21) & 0x7F), (byte)((size >> 14) & 0x7F), (byte)((size >> 7) & 0x7F), (byte)(size & 0x7F)];
}
