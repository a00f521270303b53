using System.Buffers.Binary;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Pcm;

/// <summary>The header of Sun and NeXT's .au.</summary>
/// <param name="Data">As the header claims it.</param>
internal sealed record AuHeader(uint Encoding, int SampleRate, int Channels, ByteRange Data)
{
    public const int Size = 24;

    public bool IsG721 => Encoding == 23;

    public static bool Matches(ReadOnlySpan<byte> start) => start.StartsWith(".snd"u8);

    public static AuHeader Read(Stream stream, ByteRange content)
    {
        var header = new byte[Size];
        stream.ReadAt(content, header);
        AudioInfo.CheckPlayable(Field(4), Field(5));
        var rest = content.Skip(Math.Max(Size, Field(1)));
        var data = Field(2) == uint.MaxValue ? rest : rest with { End = rest.Start + Field(2) };
        return new AuHeader(Field(3), (int)Field(4), (int)Field(5), data);

        uint Field(int number) => BinaryPrimitives.ReadUInt32BigEndian(header.AsSpan(4 * number));
    }

    public PcmLayout ToPcmLayout()
    {
        var (coding, size) = Encoding switch
        {
            1 => (SampleCoding.MuLaw, 1),
            >= 2 and <= 5 => (SampleCoding.Signed, (int)Encoding - 1),
            6 => (SampleCoding.Float, 4),
            7 => (SampleCoding.Float, 8),
            27 => (SampleCoding.ALaw, 1),
            _ => throw new BadAudioException($"it is a Sun audio file in encoding {Encoding}, which does not play"),
        };
        return new PcmLayout(coding, size, IsBigEndian: true, SampleRate, Channels, Data);
    }
}
