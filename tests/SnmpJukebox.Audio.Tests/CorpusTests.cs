using System.Globalization;

namespace SnmpJukebox.Audio.Tests;

/// <summary>Other projects' test files, against what ffmpeg makes of them.</summary>
public class CorpusTests
{
    // docs/library.md explains each.
    private static readonly string[] KnownExceptions = ["mutagen/lame397v9short.mp3"];

    // The lengths that these give in iTunSMPB or in an edit list. The manifest's ffmpeg plays their padding too.
    private static readonly Dictionary<string, double> TrimmedSeconds = new()
    {
        ["mediafile/bpm.mp3"] = 1,
        ["mediafile/full.m4a"] = 1,
        ["mediafile/full.mp3"] = 1,
        ["mediafile/partial.m4a"] = 1,
        ["mediafile/partial.mp3"] = 1,
        ["mediafile/soundcheck-nonascii.m4a"] = 1,
        ["mediafile/space_time.mp3"] = 1,
        ["mediafile/t_time.m4a"] = 1,
        ["navidrome/01 Invisible (RED) Edit Version.mp3"] = 0xA3C0 / 44_100.0,
        ["taglib/opus.m4a"] = 1,
    };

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
        seconds = TrimmedSeconds.GetValueOrDefault(fields[0], seconds);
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
