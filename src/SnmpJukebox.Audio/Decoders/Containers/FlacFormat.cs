using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Containers;

internal static class FlacFormat
{
    private const int CommentBlock = 4;
    private const int MostBlocks = 4096;

    public static bool Matches(ReadOnlySpan<byte> start) => start.StartsWith("fLaC"u8);

    public static ParsedAudio Parse(Source source)
    {
        var rest = source.Content.Skip(4);
        var header = new byte[4];
        for (var count = 0; count < MostBlocks && header[0] < 0x80 && source.Stream.ReadAt(rest, header).Length == header.Length; count++)
        {
            var size = (header[1] << 16) | (header[2] << 8) | header[3];
            rest = rest.Skip(header.Length);
            if ((header[0] & 0x7F) == CommentBlock)
            {
                source.Tags.Add(new TagBlock(TagFormat.VorbisComment, rest.CutAt(rest.Start + size)));
            }

            rest = rest.Skip(size);
        }

        return FfmpegPart.ToAudio(source.Path, Codec.Flac, new FfmpegPart(source.Content, "flac"), rest);
    }
}
