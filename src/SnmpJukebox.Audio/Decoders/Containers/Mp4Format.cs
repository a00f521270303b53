using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Containers;

internal static class Mp4Format
{
    public static bool Matches(ReadOnlySpan<byte> start) => start.Length >= 8 && start[4..].StartsWith("ftyp"u8);

    public static ParsedAudio Parse(Source source)
    {
        var (stream, content) = (source.Stream, source.Content);
        foreach (var meta in Find(stream, content, "moov", "udta", "meta"))
        {
            // Apple's own files leave out the version and flags that the standard puts first.
            var hasVersion = !stream.ReadAt(meta, new byte[4]).ContainsAnyExcept((byte)0);
            source.Tags.AddRange(Find(stream, meta.Skip(hasVersion ? 4 : 0), "ilst").Select(items => new TagBlock(TagFormat.Mp4Items, items)));
        }

        var codec = Find(stream, content, "moov", "trak", "mdia", "minf", "stbl", "stsd")
            .SelectMany(descriptions => Mp4Box.Walk(stream, descriptions.Skip(8)))
            .Select(entry => entry.Type switch { "mp4a" => Codec.Aac, "alac" => Codec.Alac, "fLaC" => Codec.Flac, "Opus" => Codec.Opus, _ => (Codec?)null })
            .FirstOrDefault(found => found is not null);
        List<ByteRange> media = [.. Find(stream, content, "mdat")];
        if (codec is null || media.Count == 0)
        {
            throw new BadAudioException("it is an MP4 file that is unfinished, copy-protected or without audio");
        }

        var whole = new FfmpegPart(content, "mov") { Trim = Mp4Trim.Read(source) };
        var sample = AudioSample.Of(media.MaxBy(data => data.Length));
        return FfmpegPart.ToAudio(source.Path, codec.Value, [whole], media.Sum(data => data.Length), sample);
    }

    /// <summary>The bodies of the boxes at a path.</summary>
    public static IEnumerable<ByteRange> Find(Stream stream, ByteRange range, params string[] path) => path is [var type, .. var rest]
        ? Mp4Box.Walk(stream, range).Where(box => box.Type == type).SelectMany(box => Find(stream, box.Body, rest))
        : [range];
}
