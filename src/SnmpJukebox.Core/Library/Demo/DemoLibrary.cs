using System.Globalization;
using NAudio.Wave;

namespace SnmpJukebox.Core.Library.Demo;

/// <summary>The music for a first try, composed on the spot.</summary>
internal static class DemoLibrary
{
    private static readonly Tune[] Tunes =
    [
        new("Cold Start", Key: 60, BeatsPerMinute: 108, [0, 4, 5, 3, 0, 4, 3, 4]),
        new("A Walk in the Tree", Key: 62, BeatsPerMinute: 126, [0, 5, 3, 4, 0, 5, 1, 4]),
        new("Link Up", Key: 65, BeatsPerMinute: 140, [3, 4, 2, 5, 3, 4, 0, 4]),
        new("End of View", Key: 57, BeatsPerMinute: 92, [5, 3, 0, 4, 5, 3, 1, 4]),
    ];

    /// <summary>Writes the tunes that the folder lacks.</summary>
    public static void WriteTo(string folder)
    {
        Directory.CreateDirectory(folder);
        foreach (var (position, tune) in Tunes.Index())
        {
            var path = Path.Join(folder, $"{position + 1:00} - {tune.Title}.wav");
            if (!File.Exists(path))
            {
                Write(tune, position + 1, path + ".tmp");
                File.Move(path + ".tmp", path);
            }
        }
    }

    private static void Write(Tune tune, int track, string path)
    {
        var tags = new InfoMetadata();
        tags.Set("INAM", tune.Title);
        tags.Set("IART", "The Managed Objects");
        tags.Set("IPRD", "Songs for Port 161");
        tags.Set("IGNR", "Instrumental");
        tags.Set("ICRD", "2026");
        tags.Set("ITRK", track.ToString(CultureInfo.InvariantCulture));

        var samples = Array.ConvertAll(tune.Compose(), sample => (short)(MathF.Tanh(sample) * short.MaxValue));
        using var writer = new WaveFileWriter(path, new WaveFormat(Tune.SampleRate, 16, 2));
        writer.WriteInfoMetadata(tags);
        writer.Write(System.Runtime.InteropServices.MemoryMarshal.AsBytes(samples.AsSpan()));
    }
}
