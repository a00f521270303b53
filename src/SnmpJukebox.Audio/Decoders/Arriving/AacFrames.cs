using System.Buffers;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>Bare AAC with nothing between its frames, since FFmpeg loses a frame at each tag.</summary>
internal sealed class AacFrames(BareFrames frames) : IStreamParts
{
    private const int BatchSize = 16 * 1024;

    private readonly ArrayBufferWriter<byte> _batch = new();
    private bool _hasBegun;

    public string Demuxer => frames.Kind == FrameKind.Adts ? "aac" : "loas";

    public bool MoveNext()
    {
        var isFirst = !_hasBegun;
        _hasBegun = true;
        return isFirst;
    }

    public ReadOnlySpan<byte> Read()
    {
        _batch.ResetWrittenCount();
        do
        {
            _batch.Write(frames.Take());
        }
        while (_batch.WrittenCount < BatchSize && frames.HasArrived);

        return _batch.WrittenSpan;
    }
}
