using SnmpJukebox.Audio.Decoders.Containers;
using SnmpJukebox.Audio.Decoders.Mpeg;

namespace SnmpJukebox.Audio.Decoders.Arriving;

internal enum FrameKind
{
    Mpeg,
    Adts,

    /// <summary>AAC in LATM, with the sync words of LOAS.</summary>
    Latm,
}

/// <summary>The start of a frame that has no container around it.</summary>
/// <param name="Format">The same in all frames of one recording.</param>
/// <param name="Length">Of the whole frame, in bytes.</param>
internal readonly record struct FrameHeader(FrameKind Kind, int Format, int Length)
{
    public const int Size = AdtsHeader.Size;

    private const int LatmHeaderSize = 3;

    public static FrameHeader? Read(ReadOnlySpan<byte> bytes)
    {
        if (MpegHeader.Read(bytes) is { IsValid: true, IsFreeFormat: false } mpeg)
        {
            return new FrameHeader(FrameKind.Mpeg, (mpeg.SampleRate << 3) | mpeg.Layer, mpeg.UnpaddedFrameSize + mpeg.Padding);
        }

        if (AdtsHeader.Read(bytes) is { IsValid: true } adts)
        {
            return new FrameHeader(FrameKind.Adts, (adts.SampleRate << 3) | adts.Channels, adts.Length);
        }

        if (bytes is [0x56, >= 0xE0 and var high, var low, ..])
        {
            return new FrameHeader(FrameKind.Latm, Format: 0, LatmHeaderSize + (((high & 0x1F) << 8) | low));
        }

        return null;
    }

    public bool Continues(FrameHeader previous) => Kind == previous.Kind && Format == previous.Format;
}
