using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Tests;

public class WaveTests
{
    private static readonly short[] Noise = Sound.Noise(0.25, seed: 2);

    [Theory]
    [InlineData(0u)]
    [InlineData(0x7FFF_F000u)]
    [InlineData(uint.MaxValue)]
    public void SizeThatWasNeverFilledIn_MeansTheRestOfTheFile(uint size)
    {
        var file = Media.Wav(Noise);
        BitConverter.GetBytes(size).CopyTo(file, 40);

        var decoded = Decoded.From(file);

        Sound.AssertSame(Noise, decoded.Samples);
        Assert.Equal(TimeSpan.FromSeconds(0.25), decoded.Info.Duration);
    }

    [Fact]
    public void ChunksAfterTheData_AreNotPlayed() =>
        Sound.AssertSame(Noise, Decoded.From([.. Media.Wav(Noise), .. Media.Chunk("junk", [1, 2, 3]), .. Media.Chunk("id3 ", Id3.V23("TIT2=x"))]).Samples);

    [Fact]
    public void NoSamples_IsRefused() => Assert.Equal("it holds no audio", Assert.Throws<BadAudioException>(() => Decoded.From(Media.Wav([]))).Message);

    [Fact]
    public void FloatsThatAreNoNumbers_AreSilence()
    {
        byte[] format = [3, 0, 1, 0, 0x44, 0xAC, 0, 0, 0, 0, 0, 0, 4, 0, 32, 0];
        byte[] data = [.. new[] { float.NaN, float.PositiveInfinity, 0.5f }.SelectMany(BitConverter.GetBytes)];

        Assert.Equal([0, 0, 16_384], Decoded.From(Media.Chunk("RIFF", [.. "WAVE"u8, .. Media.Chunk("fmt ", format), .. Media.Chunk("data", data)])).Samples);
    }
}
