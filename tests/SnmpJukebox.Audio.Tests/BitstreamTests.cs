using System.Buffers.Binary;
using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Tests;

public sealed class BitstreamTests : IDisposable
{
    private const string Dts = "-ac 6 -c:a dca -strict -2 -b:a 1411200 -f dts";

    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData(Dts, false, "DTS")]
    [InlineData(Dts, true, "DTS")]
    [InlineData("-c:a ac3 -f spdif", false, "AC-3")]
    [InlineData("-c:a ac3 -f ac3", false, "AC-3")]
    public void SurroundStreamInWav_IsRefusedInEitherByteOrder(string options, bool is14Bit, string name)
    {
        var words = Encode(options);
        words = is14Bit ? To14Bits(words) : words;

        AssertRefused(_folder.Write("a.wav", Media.Wav(words)), name);
        AssertRefused(_folder.Write("b.wav", Media.Wav([.. new short[300_002], .. words.Select(BinaryPrimitives.ReverseEndianness)])), name);
    }

    [Theory]
    [InlineData("flac", "")]
    [InlineData("aiff", "")]
    [InlineData("wv", "")]
    [InlineData("m4a", "-c:a alac")]
    [InlineData("wav", "-c:a pcm_s24le")]
    public void DtsInAnotherLosslessFormat_IsRefused(string extension, string options) =>
        AssertRefused(Media.Ffmpeg(_folder["a." + extension], [.. new short[200_000], .. To14Bits(Encode(Dts))], options), "DTS");

    [Fact]
    public void SoundWithOneHeaderByChance_Plays()
    {
        short[] sound = [0x7FFE, unchecked((short)0x8001), -1, 0, .. Sound.Noise(0.5, seed: 1)];

        Sound.AssertSame(sound, Decoded.From(Media.Wav(sound)).Samples);
    }

    public void Dispose() => _folder.Dispose();

    private static void AssertRefused(string path, string name)
    {
        using var file = AudioFile.Open(path);
        Assert.Contains(name, Assert.Throws<BadAudioException>(file.Describe).Message);
        Assert.Contains(name, Assert.Throws<BadAudioException>(() => Decoded.From(path)).Message);
    }

    // As on a CD: each frame is spread over the low 14 bits of its words, with the sign extended.
    private static short[] To14Bits(short[] words)
    {
        const int FrameWords = 896;
        var sync = words[..2];
        var length = words.AsSpan(1).IndexOf(sync) + 1;
        return [.. words.Chunk(length).SelectMany(frame => frame.Take(FrameWords)
            .SelectMany(word => Enumerable.Range(0, 16).Select(bit => (word >> (15 - bit)) & 1))
            .Chunk(14)
            .Select(bits => (short)((short)(bits.Aggregate((high, low) => (high << 1) | low) << 2) >> 2)))];
    }

    private short[] Encode(string options)
    {
        var bytes = File.ReadAllBytes(Media.Ffmpeg(_folder["stream"], Sound.Tones(0.5, 0.5, [440]), options));
        return [.. Sound.FromBytes(bytes).Select(BinaryPrimitives.ReverseEndianness)];
    }
}
