using NAudio.Wave;
using SnmpJukebox.Audio.Decoders.Adpcm;
using SnmpJukebox.Audio.Decoders.Containers;
using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Audio.Decoders.Mpeg;
using SnmpJukebox.Audio.Decoders.Pcm;
using SnmpJukebox.Audio.Decoders.Shorten;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders;

/// <summary>Tells a file's format by its content. FFmpeg sees only what starts like audio, never a playlist that could send it elsewhere.</summary>
internal static class AudioFormats
{
    // MPEG audio has no magic number. The search for it goes further in a file that claims to be some.
    private const int MostJunk = 4096;
    private const int MostJunkInMpegFile = 1 << 20;

    // WavPack, Monkey's Audio, True Audio, Musepack 7 and 8, Core Audio, Matroska, and Windows Media.
    private static readonly byte[][] OtherMagics =
        [[.. "wvpk"u8], [.. "MAC "u8], [.. "TTA1"u8], [.. "MP+"u8], [.. "MPCK"u8], [.. "caff"u8], [0x1A, 0x45, 0xDF, 0xA3], [0x30, 0x26, 0xB2, 0x75]];

    public static ParsedAudio Parse(Source source)
    {
        var start = source.Stream.ReadAt(source.Content, new byte[16]).ToArray();
        return start switch
        {
            _ when WaveHeader.Matches(start) => OursOrFfmpeg(source, Codec.Wave, ParseWave),
            _ when AiffHeader.Matches(start) => OursOrFfmpeg(source, Codec.Aiff, ParseAiff),
            _ when AuHeader.Matches(start) => OursOrFfmpeg(source, Codec.Au, ParseAu),
            _ when ShortenFormat.Matches(start) => OursOrFfmpeg(source, Codec.Shorten, _ => ShortenFormat.Parse(source.Stream, source.Content)),
            _ when FlacFormat.Matches(start) => FlacFormat.Parse(source),
            _ when OggFormat.Matches(start) => OggFormat.Parse(source),
            _ when Mp4Format.Matches(start) => Mp4Format.Parse(source),
            _ when AdtsFormat.Matches(start) => AdtsFormat.Parse(source),
            _ when DsdFormat.Matches(start) => DsdFormat.Parse(source),
            _ when HasOtherMagic(start) => ByFfmpeg(source, Codec.Other),
            _ => ParseBareFrames(source),
        };
    }

    /// <summary>It starts like a format that is not decoded as it arrives.</summary>
    public static bool IsOnlyForFiles(byte[] start) =>
        AiffHeader.Matches(start) || ShortenFormat.Matches(start) || DsdFormat.Matches(start) || HasOtherMagic(start);

    private static bool HasOtherMagic(byte[] start) => OtherMagics.Any(magic => start.AsSpan().StartsWith(magic));

    private static ParsedAudio ByFfmpeg(Source source, Codec codec) =>
        FfmpegPart.ToAudio(source.Path, codec, new FfmpegPart(source.Content), source.Content);

    private static ParsedAudio ParseBareFrames(Source source)
    {
        var extension = Path.GetExtension(source.Path).ToUpperInvariant();
        var claimsMpeg = source.Content.Start > 0 || extension is ".MP3" or ".MP2" or ".MP1" or ".MPA" or ".MPGA";
        return MpegFormat.TryParse(source.Stream, source.Content, claimsMpeg ? MostJunkInMpegFile : MostJunk, source.Tags)
            ?? AdtsFormat.TryParseAfterJunk(source, extension == ".AAC" ? MostJunkInMpegFile : MostJunk)
            ?? throw NotAudio();
    }

    private static ParsedAudio ParseAu(Source source)
    {
        var header = AuHeader.Read(source.Stream, source.Content);
        return header.IsG721 ? G721Decoder.Parse(source.Stream, header) : header.ToPcmLayout().ToAudio(source.Stream, Codec.Au);
    }

    private static ParsedAudio ParseWave(Source source)
    {
        var wave = new WaveHeader(source.Stream, source.Content);
        source.Tags.AddRange(wave.Tags);
        return wave.Encoding switch
        {
            WaveFormatEncoding.MpegLayer3 or WaveFormatEncoding.Mpeg =>
                MpegFormat.TryParse(source.Stream, wave.Data.CutAt(source.Content.End), MostJunkInMpegFile) ?? throw NotAudio(),
            WaveFormatEncoding.Adpcm => new MicrosoftAdpcmDecoder(source.Stream, wave).ToAudio(),
            WaveFormatEncoding.ImaAdpcm => new ImaAdpcmDecoder(source.Stream, wave).ToAudio(),
            _ => wave.ToPcmLayout().ToAudio(source.Stream, Codec.Wave),
        };
    }

    private static ParsedAudio ParseAiff(Source source)
    {
        var aiff = new AiffHeader(source.Stream, source.Content);
        source.Tags.AddRange(aiff.Tags);
        return aiff.ToPcmLayout().ToAudio(source.Stream, Codec.Aiff);
    }

    // If FFmpeg fails too, our reason is the more telling one. If it could not read the file, there is no verdict.
    private static ParsedAudio OursOrFfmpeg(Source source, Codec codec, Func<Source, ParsedAudio> parse)
    {
        try
        {
            return parse(source);
        }
        catch (BadAudioException)
        {
            var other = ByFfmpeg(source, codec);
            if (TryDescribe(other) is { Duration.Ticks: > 0 } info)
            {
                return new ParsedAudio(info, other.CreateDecoder);
            }

            throw;
        }
    }

    private static AudioInfo? TryDescribe(ParsedAudio audio)
    {
        try
        {
            return audio.Describe();
        }
        catch (BadAudioException)
        {
            return null;
        }
    }

    private static BadAudioException NotAudio() => new("it is not audio in a format that plays");
}
