using System.Buffers.Binary;
using NAudio.Codecs;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Pcm;

internal sealed class PcmDecoder(Stream stream, PcmLayout layout) : IDecoder
{
    private const int BlockFrames = 4096;

    private readonly byte[] _bytes = new byte[BlockFrames * layout.FrameSize];
    private readonly float[] _samples = new float[BlockFrames * layout.Channels];
    private readonly BitstreamDetector _detector = new();
    private long _frame;

    public TimeSpan SeekNear(TimeSpan position)
    {
        _frame = Math.Min(FrameTime.ToFrames(position, layout.SampleRate), layout.Frames);
        return FrameTime.ToTime(_frame, layout.SampleRate);
    }

    public bool TryRead(out AudioBlock block)
    {
        var frames = (int)Math.Min(BlockFrames, layout.Frames - _frame);
        var size = layout.BytesPerSample;
        var samples = _samples.AsSpan(0, frames * layout.Channels);
        stream.ReadPresent(layout.Data.Skip(_frame * layout.FrameSize), _bytes.AsSpan(0, samples.Length * size));
        Decode(samples, size);
        _frame += frames;
        block = new AudioBlock(samples, layout.SampleRate, layout.Channels, layout.Speakers);
        _detector.Check(block);
        return frames > 0;
    }

    /// <summary>Reads the start of the sound, and throws if it is a surround bitstream.</summary>
    public void CheckIsSound()
    {
        var isSearching = true;
        while (isSearching)
        {
            isSearching = TryRead(out _) && _detector.WantsMore;
        }
    }

    private void Decode(Span<float> samples, int size)
    {
        // Most files are like this, and each is read a little when it is scanned.
        if (layout is { Coding: SampleCoding.Signed, BytesPerSample: 2, IsBigEndian: false })
        {
            for (var i = 0; i < samples.Length; i++)
            {
                samples[i] = BinaryPrimitives.ReadInt16LittleEndian(_bytes.AsSpan(2 * i)) / 32768f;
            }

            return;
        }

        for (var i = 0; i < samples.Length; i++)
        {
            samples[i] = Decode(_bytes.AsSpan(i * size, size));
        }
    }

    private float Decode(Span<byte> sample)
    {
        if (layout.IsBigEndian)
        {
            sample.Reverse();
        }

        return layout.Coding switch
        {
            SampleCoding.Signed => Signed(sample),
            SampleCoding.Unsigned => (sample[0] - 128) / 128f,
            SampleCoding.ALaw => ALawDecoder.ALawToLinearSample(sample[0]) / 32768f,

            // G.711 has two zeros, and NAudio makes -1 of this one.
            SampleCoding.MuLaw when sample[0] == 0x7F => 0,
            SampleCoding.MuLaw => MuLawDecoder.MuLawToLinearSample(sample[0]) / 32768f,
            _ => AudioBlock.Tame(sample.Length == 4 ? BinaryPrimitives.ReadSingleLittleEndian(sample) : BinaryPrimitives.ReadDoubleLittleEndian(sample)),
        };
    }

    private static float Signed(ReadOnlySpan<byte> sample)
    {
        // Each byte pushes the ones before it down, which leaves the top 32 bits of any width.
        uint top = 0;
        foreach (var octet in sample)
        {
            top = (top >> 8) | ((uint)octet << 24);
        }

        return (int)top / 2147483648f;
    }
}
