namespace SnmpJukebox.Audio.Decoders.Containers;

/// <summary>The bytes that start a frame of bare AAC.</summary>
/// <param name="Length">Of the whole frame, in bytes.</param>
internal readonly record struct AdtsHeader(int SampleRate, int Channels, int Length, int Samples)
{
    public const int Size = 7;

    private const int SamplesPerBlock = 1024;

    private static readonly int[] SampleRates =
        [96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8000, 7350];

    public bool IsValid => Length >= Size;

    public double Seconds => (double)Samples / SampleRate;

    public static AdtsHeader Read(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < Size || bytes[0] != 0xFF || (bytes[1] & 0xF6) != 0xF0)
        {
            return default;
        }

        var rateIndex = (bytes[2] >> 2) & 0xF;
        if (rateIndex >= SampleRates.Length)
        {
            return default;
        }

        return new AdtsHeader(
            SampleRates[rateIndex],
            Channels: ((bytes[2] & 1) << 2) | (bytes[3] >> 6),
            Length: ((bytes[3] & 3) << 11) | (bytes[4] << 3) | (bytes[5] >> 5),
            Samples: ((bytes[6] & 3) + 1) * SamplesPerBlock);
    }

    public bool Continues(AdtsHeader previous) => IsValid && SampleRate == previous.SampleRate && Channels == previous.Channels;
}
