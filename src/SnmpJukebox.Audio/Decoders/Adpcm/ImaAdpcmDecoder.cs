using System.Buffers.Binary;
using SnmpJukebox.Audio.Decoders.Pcm;

namespace SnmpJukebox.Audio.Decoders.Adpcm;

/// <summary>IMA ADPCM. Each channel has a header of four bytes, and then the channels take turns with four bytes each.</summary>
internal sealed class ImaAdpcmDecoder(Stream stream, WaveHeader wave) : AdpcmDecoder(stream, wave)
{
    private static ReadOnlySpan<short> Steps =>
    [
        7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97, 107, 118,
        130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796, 876, 963, 1060,
        1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484,
        7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
    ];

    protected override int FramesIn(int blockSize) => blockSize / (4 * Channels) is > 0 and var turns ? 1 + (8 * (turns - 1)) : 0;

    protected override void DecodeChannel(ReadOnlySpan<byte> block, int channel, Span<float> interleaved)
    {
        int sample = BinaryPrimitives.ReadInt16LittleEndian(block[(4 * channel)..]);
        int stepIndex = block[(4 * channel) + 2];
        interleaved[channel] = sample / 32768f;
        for (var n = 0; n < (interleaved.Length / Channels) - 1; n++)
        {
            var code = block[(4 * ((((n / 8) + 1) * Channels) + channel)) + (n % 8 / 2)] >> (4 * (n % 2));
            stepIndex = Math.Clamp(stepIndex, 0, Steps.Length - 1);
            var step = Steps[stepIndex];
            var change = (step >> 3) + ((code & 4) == 0 ? 0 : step) + ((code & 2) == 0 ? 0 : step >> 1) + ((code & 1) == 0 ? 0 : step >> 2);
            sample = Math.Clamp((code & 8) == 0 ? sample + change : sample - change, short.MinValue, short.MaxValue);
            stepIndex += (code & 4) == 0 ? -1 : 2 * ((code & 3) + 1);
            interleaved[((n + 1) * Channels) + channel] = sample / 32768f;
        }
    }
}
