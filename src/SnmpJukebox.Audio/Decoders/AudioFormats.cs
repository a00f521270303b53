using NAudio.Wave;
using SnmpJukebox.Audio.Decoders.Mpeg;
using SnmpJukebox.Audio.Decoders.Pcm;
using SnmpJukebox.Audio.Decoders.Shorten;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders;

/// <summary>Tells a file's format by its content.</summary>
internal static class AudioFormats
{
    // MPEG audio has no magic number. The search for it goes further in a file that claims to be some.
    private const int MostJunk = 4096;
    private const int MostJunkInMpegFile = 1 << 20;

    public static ParsedAudio Parse(Stream stream, bool isNamedAsMpeg)
    {
        List<TagBlock> tags = [];
        var content = EdgeTags.Strip(stream, tags);
        var start = stream.ReadAt(content, stackalloc byte[16]);
        var parsed = start switch
        {
            _ when WaveHeader.Matches(start) => ParseWave(stream, content),
            _ when ShortenFormat.Matches(start) => ShortenFormat.Parse(stream, content),
            _ => MpegFormat.TryParse(stream, content, isNamedAsMpeg || content.Start > 0 ? MostJunkInMpegFile : MostJunk),
        };
        return parsed switch
        {
            null => throw new BadAudioException("it is not audio in a format that plays"),
            _ when parsed.Info.Duration <= TimeSpan.Zero => throw new BadAudioException("it holds no audio"),
            _ => parsed.WithTags(tags),
        };
    }

    private static ParsedAudio? ParseWave(Stream stream, ByteRange content)
    {
        var wave = new WaveHeader(stream, content);
        var parsed = wave.Encoding is WaveFormatEncoding.MpegLayer3 or WaveFormatEncoding.Mpeg
            ? MpegFormat.TryParse(stream, wave.Data.CutAt(content.End), MostJunkInMpegFile)
            : wave.ToPcmLayout().ToAudio(stream, Codec.Wave);
        return parsed?.WithTags(wave.Tags);
    }
}
