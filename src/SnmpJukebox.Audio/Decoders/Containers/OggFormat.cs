using System.Buffers.Binary;
using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Containers;

/// <summary>Vorbis, Opus or FLAC in Ogg.</summary>
internal static class OggFormat
{
    private const int OpusRate = 48_000;
    private const int SmallFile = 1 << 20;
    private const int MostPieces = 16_384;
    private const int MostLinks = 4096;

    public static bool Matches(ReadOnlySpan<byte> start) => start.StartsWith("OggS"u8);

    public static ParsedAudio Parse(Source source)
    {
        var (stream, content) = (source.Stream, source.Content);
        var first = FindAudio(stream, content) ?? throw new BadAudioException("it is an Ogg file with no Vorbis, Opus or FLAC in it");
        var pages = OggPage.Walk(stream, content).Where(page => page.Serial == first.Serial).Take(MostPieces);
        source.Tags.Add(new TagBlock(TagFormat.VorbisComment, SecondPacket(pages, first.CommentPrefix)));

        // A retag renumbers the pages and may cut them anew, so only their bodies can be the sample.
        long sampled = 0;
        List<ByteRange> bodies = [.. pages.SkipWhile(page => page.Granule <= 0).Select(page => page.Body).TakeWhile(body => (sampled += body.Length) - body.Length < AudioSample.Size)];
        var last = OggPage.Last(stream, content);
        var sample = new AudioSample(bodies, (last?.Granule ?? 0) / OpusRate);
        var links = last?.Serial == first.Serial && content.Length > SmallFile ? [content] : Links(stream, content);
        return FfmpegPart.ToAudio(
            source.Path,
            first.Codec,
            links.ConvertAll(link => new FfmpegPart(link, "ogg") { Overclaim = FindAudio(stream, link)?.PreSkip ?? default }),
            content.End - bodies.FirstOrDefault(content).Start,
            sample);
    }

    private static AudioStream? FindAudio(Stream stream, ByteRange link)
    {
        var buffer = new byte[12];
        return OggPage.Walk(stream, link).TakeWhile(page => page.BeginsStream).Select(page => stream.ReadAt(page.Body, buffer) switch
        {
            var head when head.StartsWith("\u0001vorbis"u8) => new AudioStream(page.Serial, Codec.Vorbis, CommentPrefix: 7),
            var head when head.StartsWith("\u007FFLAC"u8) => new AudioStream(page.Serial, Codec.Flac, CommentPrefix: 4),
            { Length: 12 } head when head.StartsWith("OpusHead"u8) =>
                new AudioStream(page.Serial, Codec.Opus, CommentPrefix: 8, FrameTime.ToTime(BinaryPrimitives.ReadUInt16LittleEndian(head[10..]), OpusRate)),
            _ => null,
        }).FirstOrDefault(found => found is not null);
    }

    // The first packet has the first page to itself, and the comments come next.
    private static List<ByteRange> SecondPacket(IEnumerable<OggPage> pages, int prefix)
    {
        List<ByteRange> pieces = [];
        foreach (var page in pages.Skip(1))
        {
            var end = Array.FindIndex(page.Lacing, size => size < 255);
            pieces.Add((end < 0 ? page.Body : page.Body.CutAt(page.Body.Start + (255 * end) + page.Lacing[end])).Skip(pieces.Count == 0 ? prefix : 0));
            if (end >= 0)
            {
                break;
            }
        }

        return pieces;
    }

    // A recorded radio stream is many whole Ogg files in a row.
    private static List<ByteRange> Links(Stream stream, ByteRange content)
    {
        List<ByteRange> links = [content];
        var wasBeginning = true;
        foreach (var page in OggPage.Walk(stream, content).TakeWhile(_ => links.Count < MostLinks))
        {
            if (page.BeginsStream && !wasBeginning)
            {
                links[^1] = links[^1].CutAt(page.Start);
                links.Add(content with { Start = page.Start });
            }

            wasBeginning = page.BeginsStream;
        }

        return links;
    }

    private sealed record AudioStream(uint Serial, Codec Codec, int CommentPrefix, TimeSpan PreSkip = default);
}
