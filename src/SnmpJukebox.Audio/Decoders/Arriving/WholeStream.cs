namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>A stream that FFmpeg gets as it is.</summary>
internal sealed class WholeStream(Lookahead input, string demuxer) : IStreamParts
{
    private bool _hasBegun;

    public string Demuxer => demuxer;

    public bool MoveNext()
    {
        var isFirst = !_hasBegun;
        _hasBegun = true;
        return isFirst;
    }

    public ReadOnlySpan<byte> Read() => input.TakeSome(Lookahead.Capacity);
}
