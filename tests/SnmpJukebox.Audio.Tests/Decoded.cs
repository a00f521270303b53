using System.Security.Cryptography;
using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Tests;

/// <summary>A whole file, decoded with its own rate and channels.</summary>
internal sealed record Decoded(AudioInfo Info, short[] Samples, double Seconds, bool FitsIn16Bits)
{
    public string Md5 => Convert.ToHexStringLower(MD5.HashData(Sound.ToBytes(Samples)));

    public static Decoded From(string path, TimeSpan start = default) => From(AudioFile.Open(path), start);

    public static Decoded From(byte[] content, TimeSpan start = default)
    {
        using var folder = new TempFolder();
        return From(folder.Write("song", content), start);
    }

    public static void AssertClose(ReadOnlySpan<short> expected, ReadOnlySpan<short> actual, int tolerance)
    {
        Assert.Equal(expected.Length, actual.Length);
        for (var i = 0; i < expected.Length; i++)
        {
            if (Math.Abs(expected[i] - actual[i]) > tolerance)
            {
                Assert.Fail($"Sample {i} of {expected.Length} is {actual[i]}, not {expected[i]}.");
            }
        }
    }

    private static Decoded From(AudioFile opened, TimeSpan start)
    {
        using var file = opened;
        List<short> samples = [];
        var (seconds, fits) = (0.0, true);
        file.StartAt(start);
        while (file.TryRead(out var block))
        {
            seconds += (double)block.Frames / block.SampleRate;
            foreach (var sample in block.Samples)
            {
                fits &= float.IsInteger(sample * 32768);
                samples.Add((short)Math.Clamp(MathF.Round(sample * 32768), short.MinValue, short.MaxValue));
            }
        }

        return new Decoded(file.Describe(), [.. samples], seconds, fits);
    }
}
