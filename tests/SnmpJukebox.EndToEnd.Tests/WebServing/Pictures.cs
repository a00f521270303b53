using System.IO.Compression;
using System.Text;

namespace SnmpJukebox.EndToEnd.Tests.WebServing;

/// <summary>Pictures that FFmpeg does not write.</summary>
internal static class Pictures
{
    /// <summary>A progressive CMYK JPEG with half of each ink. It has only its first scan, in which each block is one bit.</summary>
    public static byte[] ProgressiveCmyk(int side, int claimedSide)
    {
        var blocks = side / 8 * (side / 8) * 4;
        byte[] size = BigEndian(claimedSide)[2..];
        return
        [
            0xFF, 0xD8,
            .. Segment(0xEE, [.. "Adobe"u8, 0, 100, 0, 0, 0, 0, 0]),
            .. Segment(0xDB, [0, .. Enumerable.Repeat((byte)1, 64)]),
            .. Segment(0xC2, [8, .. size, .. size, 4, 1, 0x11, 0, 2, 0x11, 0, 3, 0x11, 0, 4, 0x11, 0]),
            .. Segment(0xC4, [0, 1, .. new byte[15], 0]),
            .. Segment(0xDA, [4, 1, 0, 2, 0, 3, 0, 4, 0, 0, 0, 0]),
            .. new byte[blocks / 8],
            0xFF, 0xD9,
        ];
    }

    /// <summary>A PNG of 16 by 16 pixels whose data inflates to 600 MiB. Its checksums are 0, since the decoder reads none.</summary>
    public static byte[] InflatingPng()
    {
        using var data = new MemoryStream();
        using (var zlib = new ZLibStream(data, CompressionLevel.Fastest))
        {
            var zeros = new byte[1 << 20];
            for (var written = 0; written < 600; written++)
            {
                zlib.Write(zeros);
            }
        }

        byte[] header = [.. BigEndian(16), .. BigEndian(16), 8, 2, 0, 0, 0];
        return [0x89, .. "PNG\r\n\u001A\n"u8, .. Chunk("IHDR", header), .. Chunk("IDAT", data.ToArray()), .. Chunk("IEND", [])];
    }

    private static byte[] BigEndian(int number) => [(byte)(number >> 24), (byte)(number >> 16), (byte)(number >> 8), (byte)number];

    private static byte[] Segment(byte marker, byte[] body) => [0xFF, marker, .. BigEndian(body.Length + 2)[2..], .. body];

    private static byte[] Chunk(string name, byte[] body) =>
        [.. BigEndian(body.Length), .. Encoding.ASCII.GetBytes(name), .. body, 0, 0, 0, 0];
}
