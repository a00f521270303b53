using SnmpJukebox.Audio.Decoders.Adpcm;
using SnmpJukebox.Audio.Decoders.Pcm;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>G.721 behind a Sun header.</summary>
internal sealed class ArrivingG721 : IBlockReader
{
    private readonly Lookahead _input;
    private readonly G721Samples _samples;
    private long _bytesLeft;

    public ArrivingG721(Lookahead input, AuHeader header)
    {
        _input = input;
        _samples = new G721Samples(header);
        _bytesLeft = ArrivingPcm.IsRealLength(header.Data.Length) ? header.Data.Length : long.MaxValue;
        input.Skip(header.Data.Start);
    }

    public bool TryRead(out AudioBlock block)
    {
        var codes = _bytesLeft == 0 ? [] : _input.TakeSome(Math.Min(_bytesLeft, G721Samples.MostBytes));
        _bytesLeft -= codes.Length;
        block = _samples.Decode(codes);
        return !codes.IsEmpty;
    }
}
