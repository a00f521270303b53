using System.Globalization;

namespace SnmpJukebox.Audio.Tests;

/// <summary>Other projects' test files, against what ffmpeg makes of them.</summary>
public class CorpusTests
{
    // docs/library.md explains each.
    private static readonly string[] KnownExceptions = ["mutagen/lame397v9short.mp3"];

    [Fact]
    public void FilesThatFfmpegDecodesCleanly_PlayToTheirLengthAndLosslessOnesToTheirMd5()
    {
        var clean = File.ReadLines(Repository.Corpus("manifest.tsv")).Select(line => line.Split('\t')).Where(fields => fields[6] == "yes").ToList();

        var faults = clean.Select(fields => (Path: fields[0], Fault: Check(fields))).Where(file => file.Fault is not null).ToList();

        Assert.NotEmpty(clean);
        Assert.True(faults.Select(file => file.Path).SequenceEqual(KnownExceptions), string.Join('\n', faults));
    }

    private static string? Check(string[] fields)
    {
        var (codec, seconds, md5) = (fields[1], double.Parse(fields[4], CultureInfo.InvariantCulture), fields[7]);
        try
        {
            // ffmpeg also plays the part of a last MP3 frame that is cut short.
            var decoded = Decoded.From(Repository.Corpus(fields[0]));
            var isUpTo16Bits = codec is "shorten" or "pcm_u8" or "pcm_s8" or "pcm_s16le" or "pcm_s16be" or "pcm_alaw" or "pcm_mulaw"
                || (codec is "flac" or "alac" && decoded.FitsIn16Bits);
            return Math.Abs(decoded.Seconds - seconds) > (codec == "mp3" ? 0.06 : 0.005) ? $"plays {decoded.Seconds} s of {seconds}"
                : Math.Abs(decoded.Info.Duration.TotalSeconds - decoded.Seconds) > 0.05 ? $"is listed as {decoded.Info.Duration} and plays {decoded.Seconds} s"
                : isUpTo16Bits && decoded.Md5 != md5 ? "has other samples"
                : null;
        }
        catch (Exception exception) when (exception is Files.BadAudioException or IOException)
        {
            return exception.Message;
        }
    }
}
