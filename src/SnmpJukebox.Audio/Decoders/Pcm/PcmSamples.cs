using System.Buffers.Binary;
using NAudio.Codecs;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Pcm;

/// <summary>Turns plain samples into floats, a block at a time. It throws if they are a surround bitstream.</summary>
internal sealed class PcmSamples(PcmLayout layout)
{
    public const int MostFrames = 4096;

    private readonly byte[] _bytes = new byte[MostFrames * layout.FrameSize];
    private readonly float[] _samples = new float[MostFrames * layout.Channels];
    private readonly BitstreamDetector _detector = new();

    public bool MayBeBitstream => _detector.WantsMore;

    /// <summary>Where to put the bytes for the next <see cref="Decode(int)"/>.</summary>
    public Span<byte> BytesFor(int frames) => _bytes.AsSpan(0, frames * layout.FrameSize);

    public AudioBlock Decode(int frames)
    {
        var samples = _samples.AsSpan(0, frames * layout.Channels);
        Decode(samples, layout.BytesPerSample);
        var block = new AudioBlock(samples, layout.SampleRate, layout.Channels, layout.Speakers);
        _detector.Check(block);
        return block;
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
