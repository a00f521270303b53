using System.Buffers.Binary;
using NAudio.Utils;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Pcm;

/// <summary>The chunks of an AIFF or AIFF-C file. NAudio's reader knows none of AIFF-C's codings.</summary>
internal sealed class AiffHeader
{
    private const int FormHeaderSize = 12;
    private const int PlainCommonSize = 18;

    private readonly byte[] _common = [];
    private readonly ByteRange? _sound;
    private readonly bool _isAiffC;

    public AiffHeader(Stream stream, ByteRange content)
    {
        _isAiffC = stream.ReadAt(content.Skip(8), stackalloc byte[4]).SequenceEqual("AIFC"u8);
        foreach (var (id, body) in IffChunk.Walk(stream, new ByteRange(content.Start, stream.Length).Skip(FormHeaderSize), isBigEndian: true))
        {
            switch (id)
            {
                case "COMM":
                    _common = stream.ReadAt(body, new byte[PlainCommonSize + 4]).ToArray();
                    break;
                case "SSND" when stream.ReadAt(body.Start, new byte[8]) is { Length: 8 } alignment:
                    // A writer that was piped leaves the size at 0.
                    _sound ??= (body.Length == 0 ? body with { End = content.End } : body).Skip(8L + BinaryPrimitives.ReadUInt32BigEndian(alignment));
                    break;
                case "ID3 " or "id3 ":
                    Tags.Add(new TagBlock(TagFormat.Id3v2, body.CutAt(stream.Length)));
                    break;
            }
        }

        if (_common.Length < PlainCommonSize)
        {
            throw new BadAudioException("it is an AIFF file with no COMM chunk");
        }
    }

    public List<TagBlock> Tags { get; } = [];

    public long Frames => BinaryPrimitives.ReadUInt32BigEndian(_common.AsSpan(2));

    public int SampleRate => (int)Math.Round(IEEE.ConvertFromIeeeExtended(_common[8..PlainCommonSize]));

    public static bool Matches(ReadOnlySpan<byte> start) =>
        start.Length >= FormHeaderSize && start.StartsWith("FORM"u8) && (start[8..].StartsWith("AIFF"u8) || start[8..].StartsWith("AIFC"u8));
}
