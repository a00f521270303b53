using System.Buffers.Binary;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;

/// <summary>A place where a WavPack file can be entered. FFmpeg cannot look for one, either to seek or after damage.</summary>
internal sealed record WavPackBlock(long Offset, long FirstSample)
{
    private const int HeaderSize = 32;
    private const int LargestBlock = 1 << 20;
    private const uint FirstOfItsChannels = 0x800;

    /// <summary>The first block at an offset or after it.</summary>
    public static WavPackBlock? FindFrom(Stream stream, long offset)
    {
        var buffer = new byte[32 * 1024];
        for (; offset + HeaderSize <= stream.Length; offset += buffer.Length - HeaderSize)
        {
            var bytes = stream.ReadAt(offset, buffer);
            for (var i = 0; i + HeaderSize <= bytes.Length; i++)
            {
                if (bytes[i] == 'w' && IsHeader(bytes[i..]))
                {
                    return new WavPackBlock(offset + i, BinaryPrimitives.ReadUInt32LittleEndian(bytes[(i + 16)..]));
                }
            }
        }

        return null;
    }

    /// <summary>The last block that starts no later than a sample.</summary>
    public static WavPackBlock? FindSample(Stream stream, long sample)
    {
        WavPackBlock? best = null;
        var range = new ByteRange(0, stream.Length);
        while (range.Length > HeaderSize)
        {
            var middle = range.Start + (range.Length / 2);
            var block = FindFrom(stream, middle);
            if (block is null || block.FirstSample > sample)
            {
                range = range with { End = middle };
                continue;
            }

            best = block;
            range = range with { Start = block.Offset + 1 };
        }

        return best ?? FindFrom(stream, 0);
    }

    private static bool IsHeader(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("wvpk"u8)
        && BinaryPrimitives.ReadUInt32LittleEndian(bytes[4..]) <= LargestBlock
        && BinaryPrimitives.ReadUInt16LittleEndian(bytes[8..]) is >= 0x402 and <= 0x410
        && BinaryPrimitives.ReadUInt32LittleEndian(bytes[20..]) > 0
        && (BinaryPrimitives.ReadUInt32LittleEndian(bytes[24..]) & FirstOfItsChannels) != 0;
}
