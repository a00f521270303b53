using System.Buffers.Binary;
using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Containers;

/// <summary>The one-bit audio of a Super Audio CD, in Sony's DSF or Philips' DSDIFF.</summary>
internal static class DsdFormat
{
    private const int ChunkHeaderSize = 12;
    private const int DsfHeaderSize = 28;
    private const int DsdiffHeaderSize = 16;
    private const int MostChunks = 1024;

    public static bool Matches(ReadOnlySpan<byte> start) => start.StartsWith("DSD "u8) || (start.StartsWith("FRM8"u8) && start.EndsWith("DSD "u8));

    public static ParsedAudio Parse(Source source)
    {
        var header = new byte[DsfHeaderSize];
        source.Stream.ReadAt(source.Content, header);
        var isDsf = header.AsSpan().StartsWith("DSD "u8);
        var audio = isDsf ? ReadDsf(source, header) : ReadDsdiff(source);
        return FfmpegPart.ToAudio(source.Path, Codec.Other, new FfmpegPart(source.Content, isDsf ? "dsf" : "iff"), audio);
    }

    private static ByteRange ReadDsf(Source source, byte[] header)
    {
        const int FormatChunkSize = 52;
        var content = source.Content;
        var tagOffset = BinaryPrimitives.ReadInt64LittleEndian(header.AsSpan(20));
        if (tagOffset > 0 && tagOffset < content.Length)
        {
            source.Tags.Add(new TagBlock(TagFormat.Id3v2, content.Skip(tagOffset)));
            content = content.CutAt(content.Start + tagOffset);
        }

        return content.Skip(DsfHeaderSize + FormatChunkSize + ChunkHeaderSize);
    }

    private static ByteRange ReadDsdiff(Source source)
    {
        ByteRange? audio = null;
        var rest = source.Content.Skip(DsdiffHeaderSize);
        var header = new byte[ChunkHeaderSize];
        for (var count = 0; count < MostChunks && source.Stream.ReadAt(rest, header).Length == header.Length; count++)
        {
            rest = rest.Skip(header.Length);
            var size = Math.Clamp(BinaryPrimitives.ReadInt64BigEndian(header.AsSpan(4)), 0, rest.Length);
            var body = rest.CutAt(rest.Start + size);
            if (header.AsSpan().StartsWith("DST "u8))
            {
                throw new BadAudioException("it is DSD compressed as DST, which does not play");
            }

            if (header.AsSpan().StartsWith("DSD "u8))
            {
                audio ??= body;
            }

            if (header.AsSpan().StartsWith("ID3 "u8))
            {
                source.Tags.Add(new TagBlock(TagFormat.Id3v2, body));
            }

            rest = rest.Skip(size + (size % 2));
        }

        return audio ?? throw new BadAudioException("it holds no audio");
    }
}
