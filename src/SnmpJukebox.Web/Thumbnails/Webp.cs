using System.Buffers.Binary;

namespace SnmpJukebox.Web.Thumbnails;

/// <summary>The scaler reads no WebP, so a modest one is its own thumbnail, and the browser scales it.</summary>
internal static class Webp
{
    public const string MediaType = "image/webp";

    private const int HeaderBytes = 30;

    /// <summary>For what is known to be a picture: no other format that is sent begins so.</summary>
    public static bool Is(ReadOnlySpan<byte> picture) => picture.StartsWith("RIFF"u8);

    /// <summary>A few bytes can claim enough pixels to exhaust a phone, so both are bounded.</summary>
    public static bool IsModest(ReadOnlySpan<byte> picture) =>
        picture.Length is >= HeaderBytes and <= ThumbnailWorker.MostBlockBytes && PixelsOf(picture) is > 0 and <= PictureScaler.MostPixels;

    // Each kind of first chunk has its own way to give the sides (RFC 9649). 0 for an unknown one.
    private static long PixelsOf(ReadOnlySpan<byte> picture) => picture[12..16] switch
    {
        [(byte)'V', (byte)'P', (byte)'8', (byte)' '] => Bits(picture[26..], 0, 14) * Bits(picture[26..], 16, 14),
        [(byte)'V', (byte)'P', (byte)'8', (byte)'L'] => (Bits(picture[21..], 0, 14) + 1) * (Bits(picture[21..], 14, 14) + 1),
        [(byte)'V', (byte)'P', (byte)'8', (byte)'X'] => (Bits(picture[24..], 0, 24) + 1) * (Bits(picture[26..], 8, 24) + 1),
        _ => 0,
    };

    private static long Bits(ReadOnlySpan<byte> bytes, int skipped, int count) =>
        (BinaryPrimitives.ReadUInt32LittleEndian(bytes) >> skipped) & ((1L << count) - 1);
}
