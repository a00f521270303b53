using System.Buffers.Binary;

namespace SnmpJukebox.Audio.Decoders.Mpeg;

/// <summary>The four bytes that start an MPEG audio frame.</summary>
internal readonly record struct MpegHeader(uint Bits)
{
    public const int Size = 4;

    // Sync, version, layer and sample rate.
    private const uint StreamMask = 0xFFFE0C00;

    private static readonly int[] Mpeg1SampleRates = [44_100, 48_000, 32_000];

    private static readonly short[][] Mpeg1BitRates =
    [
        [0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448],
        [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
        [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
    ];

    private static readonly short[][] Mpeg2BitRates =
    [
        [0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256],
        [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
    ];

    public bool IsValid => Bits >> 21 == 0x7FF && Field(19, 2) != 1 && Layer != 4 && BitRateIndex != 15 && SampleRateIndex != 3
        && (!IsFreeFormat || Layer == 3);

    public bool IsMpeg1 => Field(19, 2) == 3;

    public bool IsMpeg25 => Field(19, 2) == 0;

    public int Layer => 4 - Field(17, 2);

    public int BitRateIndex => Field(12, 4);

    public int SampleRateIndex => Field(10, 2);

    /// <summary>The header gives no bit rate, so a frame's size shows only in the distance to the next.</summary>
    public bool IsFreeFormat => BitRateIndex == 0;

    public int Channels => Field(6, 2) == 3 ? 1 : 2;

    public int SampleRate => Mpeg1SampleRates[SampleRateIndex] >> (IsMpeg1 ? 0 : IsMpeg25 ? 2 : 1);

    public int BitRate => (IsMpeg1 ? Mpeg1BitRates[Layer - 1] : Mpeg2BitRates[Math.Min(Layer - 1, 1)])[BitRateIndex];

    public int SamplesPerFrame => Layer == 1 ? 384 : Layer == 3 && !IsMpeg1 ? 576 : 1152;

    public int Padding => Field(9, 1) * SlotSize;

    /// <summary>The mean over a constant-rate stream, in which padding makes up the fraction.</summary>
    public double MeanFrameSize => SamplesPerFrame * 125.0 * BitRate / SampleRate;

    public int UnpaddedFrameSize => (int)MeanFrameSize / SlotSize * SlotSize;

    public int SideInfoSize => (IsMpeg1, Channels) switch { (true, 2) => 32, (false, 1) => 9, _ => 17 };

    private int SlotSize => Layer == 1 ? 4 : 1;

    public static MpegHeader Read(ReadOnlySpan<byte> bytes) => new(bytes.Length >= Size ? BinaryPrimitives.ReadUInt32BigEndian(bytes) : 0);

    public bool Continues(MpegHeader previous) =>
        ((Bits ^ previous.Bits) & StreamMask) == 0 && IsValid && IsFreeFormat == previous.IsFreeFormat;

    private int Field(int shift, int width) => (int)(Bits >> shift) & ((1 << width) - 1);
}
