using System.Buffers.Binary;
using System.Text;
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
                case "NAME" or "AUTH":
                    Tags.Add(new TagBlock(TagFormat.AiffText, new ByteRange(body.Start - 8, body.End).CutAt(stream.Length)));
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

    public PcmLayout ToPcmLayout()
    {
        var width = (BinaryPrimitives.ReadUInt16BigEndian(_common.AsSpan(6)) + 7) / 8;
        var compression = _isAiffC ? Encoding.Latin1.GetString(_common.AsSpan(PlainCommonSize)).ToLowerInvariant() : "none";
        var (coding, size) = compression switch
        {
            "none" or "twos" or "sowt" or "" => (SampleCoding.Signed, width),
            "in24" => (SampleCoding.Signed, 3),
            "in32" => (SampleCoding.Signed, 4),
            "raw " => (SampleCoding.Unsigned, 1),
            "fl32" => (SampleCoding.Float, 4),
            "fl64" => (SampleCoding.Float, 8),
            "alaw" => (SampleCoding.ALaw, 1),
            "ulaw" => (SampleCoding.MuLaw, 1),
            _ => throw new BadAudioException($"it is an AIFF file compressed as \"{compression}\", which does not play"),
        };
        var sound = _sound ?? throw new BadAudioException("it is an AIFF file with no SSND chunk");
        return new PcmLayout(coding, size, IsBigEndian: compression != "sowt", SampleRate, BinaryPrimitives.ReadUInt16BigEndian(_common), sound);
    }
}
