using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Tests;

public sealed class DamageTests : IDisposable
{
    private const int Seconds = 12;

    private static readonly short[] Noise = [.. Sound.Noise(Seconds, seed: 1).Select(sample => (short)(sample / 4))];

    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData("flac", "", 0)]
    [InlineData("oga", "-c:a flac -page_duration 200000", 0.11)]
    [InlineData("m4a", "-c:a alac -movflags +faststart", 0)]
    [InlineData("m4a", "-aac_coder fast -movflags +faststart", 0)]
    [InlineData("ogg", "-page_duration 200000", 0.02)]
    [InlineData("opus", "-page_duration 200000", 0)]
    [InlineData("wv", "", 0)]
    [InlineData("tta", "", 0)]
    [InlineData("mka", "-c:a flac -cluster_time_limit 200", 0.002)]
    [InlineData("aac", "-aac_coder fast", 0.4)]
    public void DamagedSong_PlaysOnInTimeAndIsListedWithWhatPlays(string extension, string options, double slip)
    {
        var whole = File.ReadAllBytes(Media.Ffmpeg(_folder["a." + extension], Noise, options));
        var clean = Decoded.From(whole);

        foreach (var fill in new byte[] { 0, 0xA5 })
        {
            var holed = Decoded.From(Spoil(whole, fill, 700, 0.06, 0.33, 0.34, 0.6));
            Assert.Equal(clean.Seconds, holed.Seconds, slip + 1e-6);
            Assert.Equal(clean.Seconds, holed.Info.Duration.TotalSeconds, slip + 1e-6);
            Assert.Equal(Loudness(clean.Samples[^Sound.Rate..]), Loudness(holed.Samples[^Sound.Rate..]), 100.0);
        }

        AssertPlays(Spoil(whole, 0, 700, 0.98), least: 10.9, most: 12.1);
        AssertPlays(whole[..^1], least: 10.9, most: 12.1);
        AssertPlays(whole[..(whole.Length / 2)], least: 4.9, most: 6.3);
        AssertPlays([.. whole, .. new byte[4096]], least: 11.99, most: 12.1);
        AssertPlays([.. whole, .. new byte[1 << 20]], least: 11.99, most: 12.1);
    }

    [Theory]
    [InlineData(0.0, 600)]
    [InlineData(0.4, 1)]
    [InlineData(0.4, 400_000)]
    public void HoleInFlac_IsSilenceAndEveryOtherSampleIsInItsPlace(double place, int size)
    {
        var whole = File.ReadAllBytes(Media.Ffmpeg(_folder["a.flac"], Noise));
        var firstFrame = whole.AsSpan().IndexOf((ReadOnlySpan<byte>)[0xFF, 0xF8]);
        whole.AsSpan(firstFrame + (int)(place * whole.Length), size).Clear();

        var played = Decoded.From(whole).Samples;

        Assert.Equal(Noise.Length, played.Length);
        Assert.DoesNotContain(played.Zip(Noise), pair => pair.First != pair.Second && pair.First != 0);
        Assert.InRange(played.Zip(Noise).Count(pair => pair.First != pair.Second), 1, (size * 0.6) + 20_000);
    }

    [Theory]
    [InlineData("flac", "")]
    [InlineData("m4a", "-c:a alac")]
    [InlineData("wv", "")]
    [InlineData("oga", "-c:a flac")]
    public void LongDamage_IsAFailureAfterWhatPlays(string extension, string options)
    {
        var whole = File.ReadAllBytes(Media.Ffmpeg(_folder["a." + extension], Noise, options, rate: 8000));
        using var file = AudioFile.Open(_folder.Write("holed", Spoil(whole, 0, whole.Length / 3, 0.3)));
        var played = TimeSpan.Zero;

        var failure = Assert.Throws<BadAudioException>(() =>
        {
            while (file.TryRead(out var block))
            {
                played += block.Duration;
            }
        });

        Assert.Equal("its audio is damaged", failure.Message);
        Assert.Equal(0.3 * Noise.Length / 2 / 8000, played.TotalSeconds, 4.0);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0x7E)]
    public void FlacWhoseMetadataIsDamaged_PlaysInFull(byte fill)
    {
        var whole = File.ReadAllBytes(Media.Ffmpeg(_folder["a.flac"], Noise));
        whole.AsSpan(42, 512).Fill(fill);

        var decoded = Decoded.From(whole);

        Sound.AssertSame(Noise, decoded.Samples);
        Assert.Equal(TimeSpan.FromSeconds(Seconds), decoded.Info.Duration);
    }

    [Fact]
    public void BareAacThatStartsInMidFrame_Plays()
    {
        var whole = File.ReadAllBytes(Media.Ffmpeg(_folder["a.aac"], Noise[..(4 * Sound.Rate)]));

        AssertPlays(whole[100..], least: 1.95, most: 2.05);
    }

    [Fact]
    public void ChainedOggWithALinkThatIsOnlyHeaders_PlaysTheOthers()
    {
        var link = File.ReadAllBytes(Media.Ffmpeg(_folder["a.ogg"], Noise[..(4 * Sound.Rate)]));

        AssertPlays([.. link, .. link, .. link[..1000]], least: 3.99, most: 4.01);
    }

    public void Dispose() => _folder.Dispose();

    private static double Loudness(short[] samples) => samples.Average(sample => Math.Abs((int)sample));

    private static byte[] Spoil(byte[] whole, byte fill, int size, params double[] places)
    {
        byte[] copy = [.. whole];
        foreach (var place in places)
        {
            copy.AsSpan((int)(place * whole.Length), size).Fill(fill);
        }

        return copy;
    }

    private static void AssertPlays(byte[] content, double least, double most)
    {
        var decoded = Decoded.From(content);
        Assert.InRange(decoded.Seconds, least, most);
        Assert.Equal(decoded.Seconds, decoded.Info.Duration.TotalSeconds, 0.1);
    }
}
