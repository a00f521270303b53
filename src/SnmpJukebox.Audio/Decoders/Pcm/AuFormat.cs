using System.Buffers.Binary;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Pcm;

/// <summary>Sun and NeXT's .au.</summary>
internal static class AuFormat
{
    public const int HeaderSize = 24;

    public static bool Matches(ReadOnlySpan<byte> start) => start.StartsWith(".snd"u8);

    public static ParsedAudio Parse(Stream stream, ByteRange content) => ReadLayout(stream, content).ToAudio(stream, Codec.Au);

    public static PcmLayout ReadLayout(Stream stream, ByteRange content)
    {
        var header = new byte[HeaderSize];
        stream.ReadAt(content, header);
        var (coding, size) = Field(3) switch
        {
            1 => (SampleCoding.MuLaw, 1),
            >= 2 and <= 5 and var linear => (SampleCoding.Signed, (int)linear - 1),
            6 => (SampleCoding.Float, 4),
            7 => (SampleCoding.Float, 8),
            27 => (SampleCoding.ALaw, 1),
            var other => throw new BadAudioException($"it is a Sun audio file in encoding {other}, which does not play"),
        };
        AudioInfo.CheckPlayable(Field(4), Field(5));
        var rest = content.Skip(Math.Max(HeaderSize, Field(1)));
        var data = Field(2) == uint.MaxValue ? rest : rest with { End = rest.Start + Field(2) };
        return new PcmLayout(coding, size, IsBigEndian: true, (int)Field(4), (int)Field(5), data);

        uint Field(int number) => BinaryPrimitives.ReadUInt32BigEndian(header.AsSpan(4 * number));
    }
}
