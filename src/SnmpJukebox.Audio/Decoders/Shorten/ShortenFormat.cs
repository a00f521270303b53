using System.Buffers.Binary;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Shorten;

internal static class ShortenFormat
{
    private const int SeekTrailerSize = 12;

    // What sox and others claim when they write to a pipe.
    private const long LeastMadeUpFrames = 0x7FFF_0000 / 4;

    public static bool Matches(ReadOnlySpan<byte> start) => start.StartsWith("ajkg"u8);

    public static ParsedAudio Parse(Stream stream, ByteRange content)
    {
        var audio = WithoutSeekTable(stream, content);
        var decoder = new ShortenDecoder(stream, audio);
        var isClaimSound = decoder.ClaimedFrames is > 0 and < LeastMadeUpFrames;
        long decoded = 0;
        while ((decoded == 0 || !isClaimSound) && decoder.TryRead(out var block))
        {
            decoded += block.Frames;
        }

        var duration = FrameTime.ToTime(isClaimSound && decoded > 0 ? decoder.ClaimedFrames : decoded, decoder.SampleRate);
        return new ParsedAudio(
            new AudioInfo(Codec.Shorten, duration, AudioInfo.MeanBitRate(audio.Length, duration), AudioSample.Of(audio)), () => new ShortenDecoder(stream, audio));
    }

    private static ByteRange WithoutSeekTable(Stream stream, ByteRange content)
    {
        var trailer = stream.ReadAt(content.End - SeekTrailerSize, stackalloc byte[SeekTrailerSize]);
        var size = trailer.EndsWith("SHNAMPSK"u8) ? BinaryPrimitives.ReadUInt32LittleEndian(trailer) : 0;
        return size < content.Length ? content.CutAt(content.End - size) : content;
    }
}
