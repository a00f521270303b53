using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Mpeg;

/// <summary>MPEG audio, layers I to III: finds where its frames start.</summary>
internal static class MpegFormat
{
    /// <param name="mostJunk">How far into the content the first frame may be.</param>
    /// <param name="tags">Where to look for iTunes' word on the encoder's delay.</param>
    /// <returns>Null if there are no frames.</returns>
    public static ParsedAudio? TryParse(Stream stream, ByteRange content, long mostJunk, IReadOnlyList<TagBlock>? tags = null)
    {
        using var reader = new MpegFrameReader(stream, content, bufferSize: 4096);
        if (!reader.MoveNext(mostJunk))
        {
            return null;
        }

        var whole = content with { Start = reader.Frame.Start };
        var info = InfoFrame.Read(reader.Header, reader.Bytes);
        if (info is not null && !reader.MoveNext())
        {
            throw new BadAudioException("it holds no audio");
        }

        var audio = new MpegAudio(stream, whole, content with { Start = reader.Frame.Start }, reader.Header, info, tags ?? []);
        return new ParsedAudio(audio.Describe, audio.CreateDecoder);
    }
}
