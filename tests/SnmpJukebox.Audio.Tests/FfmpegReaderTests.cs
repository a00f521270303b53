using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Tests;

public sealed class FfmpegReaderTests : IDisposable
{
    private static readonly short[] Tone = Sound.Tones(2, 0.5, [440]);

    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData("aac", "")]
    [InlineData("mp3", "")]
    [InlineData("ogg", "")]
    [InlineData("oga", "-c:a flac")]
    [InlineData("m4a", "-movflags empty_moov -frag_duration 500000")]
    [InlineData("ts", "-c:a aac")]
    [InlineData("latm", "-c:a aac")]
    public void StreamThatCannotSeek_Decodes(string extension, string options)
    {
        var seconds = SecondsByFormat(File.ReadAllBytes(Media.Ffmpeg(_folder["a." + extension], Tone, options)));

        Assert.Equal(2, seconds[(Sound.Rate, 2)], 0.06);
    }

    [Theory]
    [InlineData("aac", "")]
    [InlineData("mp3", "-write_xing 0 -id3v2_version 0")]
    [InlineData("ogg", "")]
    [InlineData("oga", "-c:a flac")]
    public void StreamThatChangesRateAndChannels_IsFollowed(string extension, string options)
    {
        var stereo = File.ReadAllBytes(Media.Ffmpeg(_folder["a." + extension], Tone, options));
        var mono = File.ReadAllBytes(Media.Ffmpeg(_folder["b." + extension], Tone, options + " -ar 22050 -ac 1"));

        var seconds = SecondsByFormat([.. stereo, .. mono, .. stereo]);

        Assert.Equal(4, seconds[(Sound.Rate, 2)], 0.15);
        Assert.Equal(2, seconds[(22_050, 1)], 0.15);
    }

    [Fact]
    public void ListOfOtherFiles_IsNotFollowed()
    {
        var song = _folder.Write("a.wav", Media.Wav(Tone));
        var list = System.Text.Encoding.UTF8.GetBytes($"ffconcat version 1.0\nfile '{song}'\n");

        Assert.Throws<BadAudioException>(() => SecondsByFormat(list));
    }

    [Fact]
    public void SoundFlowsWrapper_MeasuresSeeksAndDecodes()
    {
        var noise = Sound.Noise(6, seed: 1);
        using var file = File.OpenRead(Media.Ffmpeg(_folder["a.flac"], noise));
        using var part = new PartStream(file, new FfmpegPart(new ByteRange(0, file.Length)), () => { });
        using (var measurer = new SoundFlowReader(part))
        {
            Assert.Equal(TimeSpan.FromSeconds(6), measurer.Measure().Length);
        }

        using var reader = new SoundFlowReader(part);
        reader.Seek(TimeSpan.FromSeconds(5));
        List<float> rest = [];
        while (reader.TryRead(out var block))
        {
            rest.AddRange(block.Samples);
        }

        Sound.AssertSame(noise.AsSpan(10 * Sound.Rate), [.. rest.Select(sample => (short)(sample * 32768))]);
    }

    public void Dispose() => _folder.Dispose();

    private static Dictionary<(int Rate, int Channels), double> SecondsByFormat(byte[] content)
    {
        using var stream = new TestStream(content) { IsSeekable = false };
        using var reader = LibavReader.Open(stream);
        Dictionary<(int, int), double> seconds = [];
        while (reader.TryRead(out var block))
        {
            var format = (block.SampleRate, block.Channels);
            seconds[format] = seconds.GetValueOrDefault(format) + block.Duration.TotalSeconds;
        }

        return seconds;
    }
}
