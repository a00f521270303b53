using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Containers;

internal static class FlacFormat
{
    private const int StreamInfoBlock = 0;
    private const int CommentBlock = 4;
    private const int LastBlockFlag = 0x80;
    private const int MostBlocks = 4096;
    private const int MagicSize = 4;
    private const int StreamInfoEnd = 42;

    public static bool Matches(ReadOnlySpan<byte> start) => start.StartsWith("fLaC"u8);

    public static ParsedAudio Parse(Source source)
    {
        var rest = source.Content.Skip(MagicSize);
        var header = new byte[4];
        for (var count = 0; count < MostBlocks && header[0] < LastBlockFlag; count++)
        {
            var isWhole = source.Stream.ReadAt(rest, header).Length == header.Length;
            var type = header[0] & ~LastBlockFlag;
            if (!isWhole || (count > 0 && type == StreamInfoBlock))
            {
                return WithoutMetadata(source);
            }

            var size = (header[1] << 16) | (header[2] << 8) | header[3];
            rest = rest.Skip(header.Length);
            if (type == CommentBlock)
            {
                source.Tags.Add(new TagBlock(TagFormat.VorbisComment, rest.CutAt(rest.Start + size)));
            }

            rest = rest.Skip(size);
        }

        return rest.Length > 0
            ? FfmpegPart.ToAudio(source.Path, Codec.Flac, new FfmpegPart(source.Content, "flac"), rest)
            : WithoutMetadata(source);
    }

    // FFmpeg refuses a file whose chain of blocks is damaged. Told that the first is the last, it searches for the frames.
    private static ParsedAudio WithoutMetadata(Source source)
    {
        var start = new byte[StreamInfoEnd];
        source.Stream.ReadAt(source.Content, start);
        start[MagicSize] |= LastBlockFlag;
        var rest = source.Content.Skip(StreamInfoEnd);
        return FfmpegPart.ToAudio(source.Path, Codec.Flac, new FfmpegPart(rest, "flac") { Prefix = start }, rest);
    }
}
