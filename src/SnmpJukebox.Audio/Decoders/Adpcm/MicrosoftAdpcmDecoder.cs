using System.Buffers.Binary;
using SnmpJukebox.Audio.Decoders.Pcm;

namespace SnmpJukebox.Audio.Decoders.Adpcm;

/// <summary>Microsoft ADPCM. A block starts with each channel's predictor, step and first two samples; then the channels take turns with four bits each.</summary>
internal sealed class MicrosoftAdpcmDecoder(Stream stream, WaveHeader wave) : AdpcmDecoder(stream, wave)
{
    private const int HeaderSize = 7;

    private static readonly (int Last, int BeforeLast)[] Predictors = [(256, 0), (512, -256), (0, 0), (192, 64), (240, 0), (460, -208), (392, -232)];

    // By the size of the code, in 256ths.
    private static ReadOnlySpan<short> StepChanges => [230, 230, 230, 230, 307, 409, 512, 614, 768];

    protected override int FramesIn(int blockSize) => blockSize - (HeaderSize * Channels) is >= 0 and var codes ? 2 + (2 * codes / Channels) : 0;

    protected override void DecodeChannel(ReadOnlySpan<byte> block, int channel, Span<float> interleaved)
    {
        var weights = Predictors[Math.Min(block[channel], Predictors.Length - 1)];
        var (step, last, beforeLast) = (Word(block, 0), Word(block, 1), Word(block, 2));
        interleaved[channel] = beforeLast / 32768f;
        interleaved[Channels + channel] = last / 32768f;
        for (var n = channel; n < interleaved.Length - (2 * Channels); n += Channels)
        {
            var code = (sbyte)(block[(HeaderSize * Channels) + (n / 2)] << (4 * (n % 2))) >> 4;
            var predicted = ((last * weights.Last) + (beforeLast * weights.BeforeLast)) / 256;
            (beforeLast, last) = (last, Math.Clamp(predicted + (code * step), short.MinValue, short.MaxValue));
            step = Math.Clamp((StepChanges[Math.Abs(code)] * step) >> 8, 16, int.MaxValue / 768);
            interleaved[(2 * Channels) + n] = last / 32768f;
        }

        int Word(ReadOnlySpan<byte> header, int field) => BinaryPrimitives.ReadInt16LittleEndian(header[(Channels + (2 * ((field * Channels) + channel)))..]);
    }
}
