using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Pcm;

internal sealed class PcmDecoder(Stream stream, PcmLayout layout) : IDecoder
{
    private readonly PcmSamples _samples = new(layout);
    private long _frame;

    public TimeSpan SeekNear(TimeSpan position)
    {
        _frame = Math.Min(FrameTime.ToFrames(position, layout.SampleRate), layout.Frames);
        return FrameTime.ToTime(_frame, layout.SampleRate);
    }

    public bool TryRead(out AudioBlock block)
    {
        var frames = (int)Math.Min(PcmSamples.MostFrames, layout.Frames - _frame);
        stream.ReadPresent(layout.Data.Skip(_frame * layout.FrameSize), _samples.BytesFor(frames));
        _frame += frames;
        block = _samples.Decode(frames);
        return frames > 0;
    }

    /// <summary>Reads the start of the sound, and throws if it is a surround bitstream.</summary>
    public void CheckIsSound()
    {
        var isSearching = true;
        while (isSearching)
        {
            isSearching = TryRead(out _) && _samples.MayBeBitstream;
        }
    }
}
