using SnmpJukebox.Audio.Decoders.Pcm;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Adpcm;

/// <summary>G.721 in a Sun file. Each sample depends on all before it, so a seek decodes from the start.</summary>
internal sealed class G721Decoder(Stream stream, AuHeader header) : IDecoder
{
    private readonly G721Samples _samples = new(header);
    private readonly byte[] _codes = new byte[G721Samples.MostBytes];
    private ByteRange _unread = header.Data;

    public static ParsedAudio Parse(Stream stream, AuHeader header)
    {
        G721Samples.CheckPlayable(header);
        var present = header with { Data = header.Data.CutAt(stream.Length) };
        var duration = FrameTime.ToTime(G721Samples.SamplesInAByte * present.Data.Length, header.SampleRate);
        var info = new AudioInfo(Codec.Au, duration, AudioInfo.MeanBitRate(present.Data.Length, duration), AudioSample.Of(present.Data));
        return new ParsedAudio(info, () => new G721Decoder(stream, present));
    }

    public TimeSpan SeekNear(TimeSpan position) => TimeSpan.Zero;

    public bool TryRead(out AudioBlock block)
    {
        var codes = stream.ReadPresent(_unread, _codes);
        _unread = _unread.Skip(codes.Length);
        block = _samples.Decode(codes);
        return !codes.IsEmpty;
    }
}
