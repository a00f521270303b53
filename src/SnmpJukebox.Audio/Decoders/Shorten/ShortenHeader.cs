using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Shorten;

/// <summary>The version and the six numbers that open a Shorten stream.</summary>
internal sealed record ShortenHeader(int Version, int SampleType, int Channels, int BlockSize, int HighestOrder, int MeanCount)
{
    public const int LargestBlock = 65_535;

    private const int LargestOrder = 64;
    private const int MostMeans = 1024;
    private const int MostSkippedBytes = 1 << 20;

    /// <summary>The value of silence, which is also where every mean starts.</summary>
    public int Zero => SampleType switch { 2 => 128, 4 or 6 => 32_768, _ => 0 };

    public int FullScale => SampleType <= 2 ? 128 : 32_768;

    public static ShortenHeader Read(int version, RiceReader reader)
    {
        if (version is < 1 or > 3)
        {
            throw new BadAudioException($"it is Shorten version {version}, and only 1 to 3 play");
        }

        var header = new ShortenHeader(
            version,
            SampleType: reader.ReadSized(byte.MaxValue),
            Channels: reader.ReadSized(ushort.MaxValue),
            BlockSize: reader.ReadSized(LargestBlock),
            HighestOrder: reader.ReadSized(LargestOrder),
            MeanCount: reader.ReadSized(MostMeans));
        for (var skipped = reader.ReadSized(MostSkippedBytes); skipped > 0; skipped--)
        {
            reader.ReadUnsigned(7);
        }

        return header switch
        {
            { SampleType: < 1 or > 6 } => throw new BadAudioException("it is Shorten of A-law, mu-law or unknown samples, which does not play"),
            { BlockSize: 0 } => throw RiceReader.Damaged(),
            _ => header,
        };
    }
}
