using System.Buffers.Binary;
using NAudio.Wave;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Pcm;

/// <summary>
/// The chunks of a RIFF, RIFX or RF64 file. NAudio's reader will not do: it refuses RIFX, and cannot
/// read the header with no audio behind it that a Shorten file holds.
/// </summary>
internal sealed class WaveHeader
{
    private const int RiffHeaderSize = 12;
    private const int LongestFormat = 1024;

    private readonly Stream _stream;
    private readonly bool _isBigEndian;
    private readonly byte[] _format = [];
    private readonly long? _rf64DataSize;

    public WaveHeader(Stream stream, ByteRange content)
    {
        _stream = stream;
        _isBigEndian = stream.ReadAt(content, stackalloc byte[4]).SequenceEqual("RIFX"u8);
        ByteRange? data = null;
        var file = content with { End = stream.Length };
        foreach (var (id, body) in IffChunk.Walk(stream, file.Skip(RiffHeaderSize), _isBigEndian, chunk => WithTrueSize(chunk, content.End)))
        {
            switch (id)
            {
                case "fmt " when _format.Length == 0:
                    _format = stream.ReadAt(body, new byte[LongestFormat]).ToArray();
                    break;
                case "ds64" when stream.ReadAt(body, new byte[24]) is { Length: 24 } sizes:
                    _rf64DataSize = Math.Clamp(BinaryPrimitives.ReadInt64LittleEndian(sizes[8..]), 0, long.MaxValue / 2);
                    break;
                case "fact" when stream.ReadAt(body, new byte[4]) is { Length: 4 } frames:
                    ClaimedFrames = BinaryPrimitives.ReadUInt32LittleEndian(frames);
                    break;
                case "data":
                    data ??= body;
                    break;
                case "id3 " or "ID3 ":
                    Tags.Add(new TagBlock(TagFormat.Id3v2, body.CutAt(file.End)));
                    break;
                case "LIST" when stream.ReadAt(body, new byte[4]).SequenceEqual("INFO"u8):
                    Tags.Add(new TagBlock(TagFormat.RiffInfo, body.Skip(4).CutAt(file.End)));
                    break;
            }
        }

        Data = data ?? throw new BadAudioException("it is a WAV file with no data chunk");
        if (_format.Length < 16)
        {
            throw new BadAudioException("it is a WAV file with no format chunk");
        }
    }

    public ByteRange Data { get; }

    public long? ClaimedFrames { get; }

    public List<TagBlock> Tags { get; } = [];

    // An extensible format's GUID starts with the plain number.
    public WaveFormatEncoding Encoding => (WaveFormatEncoding)(IsExtensible ? (ushort)UInt32At(24) : UInt16At(0));

    public int Channels => UInt16At(2);

    public int SampleRate => (int)Math.Min(UInt32At(4), int.MaxValue);

    public int BlockSize => UInt16At(12);

    public int BitsPerSample => UInt16At(14);

    private bool IsExtensible => (WaveFormatEncoding)UInt16At(0) == WaveFormatEncoding.Extensible && _format.Length >= 28;

    public static bool Matches(ReadOnlySpan<byte> start) =>
        start.Length >= RiffHeaderSize && start[8..].StartsWith("WAVE"u8)
        && (start.StartsWith("RIFF"u8) || start.StartsWith("RIFX"u8) || start.StartsWith("RF64"u8) || start.StartsWith("BW64"u8));

    public PcmLayout ToPcmLayout()
    {
        AudioInfo.CheckPlayable(SampleRate, Channels);

        // 24 bits may sit in 4 bytes. A block size that makes no such sense is a writer's slip.
        var tightest = (BitsPerSample + 7) / 8;
        var size = tightest == 3 && BlockSize == 4 * Channels ? 4 : tightest;
        var coding = Encoding switch
        {
            WaveFormatEncoding.Pcm => size == 1 ? SampleCoding.Unsigned : SampleCoding.Signed,
            WaveFormatEncoding.IeeeFloat => SampleCoding.Float,
            WaveFormatEncoding.ALaw => SampleCoding.ALaw,
            WaveFormatEncoding.MuLaw => SampleCoding.MuLaw,
            _ => throw new BadAudioException($"it is a WAV file in encoding 0x{(int)Encoding:X4}, which does not play"),
        };
        return new PcmLayout(coding, size, _isBigEndian, SampleRate, Channels, Data) { Speakers = IsExtensible ? UInt32At(20) : 0 };
    }

    // RF64 keeps the size elsewhere, and a writer that was piped or killed never filled it in.
    private IffChunk WithTrueSize(IffChunk chunk, long contentEnd)
    {
        var (start, size) = (chunk.Body.Start, chunk.Body.Length);
        var rest = new ByteRange(start, Math.Max(start, contentEnd));
        return (chunk.Id, size) switch
        {
            ("data", uint.MaxValue) when _rf64DataSize > 0 => chunk with { Body = new ByteRange(start, start + _rf64DataSize.Value) },
            ("data", uint.MaxValue) => chunk with { Body = rest },
            ("data", 0) when !(IffChunk.Read(_stream, rest, _isBigEndian)?.Body.End <= _stream.Length) => chunk with { Body = rest },
            _ => chunk,
        };
    }

    private ushort UInt16At(int offset) => _isBigEndian
        ? BinaryPrimitives.ReadUInt16BigEndian(_format.AsSpan(offset))
        : BinaryPrimitives.ReadUInt16LittleEndian(_format.AsSpan(offset));

    private uint UInt32At(int offset) => _isBigEndian
        ? BinaryPrimitives.ReadUInt32BigEndian(_format.AsSpan(offset))
        : BinaryPrimitives.ReadUInt32LittleEndian(_format.AsSpan(offset));
}
