using System.Buffers.Binary;

namespace SnmpJukebox.Audio.Decoders.Mpeg;

/// <summary>The silent first frame in which an encoder describes the stream: Xing, Info or VBRI, with LAME's extension.</summary>
/// <param name="Frames">Not counting this one; 0 if not given.</param>
/// <param name="Bytes">Counting this frame; 0 if not given.</param>
/// <param name="Gap">Samples that the encoder added before and after the music, if it says.</param>
internal sealed record InfoFrame(bool IsConstantRate, long Frames, long Bytes, (int Before, int After)? Gap)
{
    private const int VbriOffset = 36;
    private const int LameGapOffset = 21;

    public static InfoFrame? Read(MpegHeader header, ReadOnlySpan<byte> frame)
    {
        if (header.Layer != 3)
        {
            return null;
        }

        if (frame.Length >= VbriOffset + 18 && frame[VbriOffset..] is var vbri && vbri.StartsWith("VBRI"u8))
        {
            return new InfoFrame(false, BinaryPrimitives.ReadUInt32BigEndian(vbri[14..]), BinaryPrimitives.ReadUInt32BigEndian(vbri[10..]), null);
        }

        var rest = frame[Math.Min(MpegHeader.Size + header.SideInfoSize, frame.Length)..];
        var isConstantRate = rest.StartsWith("Info"u8);
        if (!isConstantRate && !rest.StartsWith("Xing"u8))
        {
            return null;
        }

        Take(ref rest, 4);
        var flags = Take(ref rest, 4);
        var frames = Take(ref rest, (flags & 1) != 0 ? 4 : 0);
        var bytes = Take(ref rest, (flags & 2) != 0 ? 4 : 0);
        Take(ref rest, ((flags & 4) != 0 ? 100 : 0) + ((flags & 8) != 0 ? 4 : 0));
        return new InfoFrame(isConstantRate, frames, bytes, ReadGap(rest));
    }

    private static (int, int)? ReadGap(ReadOnlySpan<byte> extension) =>
        extension.Length >= LameGapOffset + 3 && (extension.StartsWith("LAME"u8) || extension.StartsWith("Lav"u8) || extension.StartsWith("L3.9"u8))
        && extension[LameGapOffset..] is [var high, var middle, var low, ..]
            ? ((high << 4) | (middle >> 4), ((middle & 0xF) << 8) | low)
            : null;

    private static uint Take(ref ReadOnlySpan<byte> rest, int count)
    {
        var value = count == 4 && rest.Length >= 4 ? BinaryPrimitives.ReadUInt32BigEndian(rest) : 0;
        rest = rest[Math.Min(count, rest.Length)..];
        return value;
    }
}
