using System.Numerics;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Stages;

/// <summary>Maps one to eight channels to stereo. Mono and stereo pass at their own level; more are scaled so that they cannot clip.</summary>
internal static class StereoMixer
{
    private const float HalfPower = 0.70710678f;

    // By number of channels, as WAV and FLAC order them.
    private static readonly uint[] UsualSpeakers = [0, 0x4, 0x3, 0x7, 0x33, 0x37, 0x3F, 0x70F, 0x63F];

    public static void Mix(AudioBlock block, Span<float> stereo)
    {
        if (block.Channels == 2)
        {
            block.Samples.CopyTo(stereo);
            return;
        }

        Span<Vector2> gains = stackalloc Vector2[block.Channels];
        FillGains(gains, BitOperations.PopCount(block.Speakers) == block.Channels && block.Channels > 1 ? block.Speakers : UsualSpeakers[block.Channels]);
        for (var frame = 0; frame < block.Frames; frame++)
        {
            var sum = Vector2.Zero;
            for (var channel = 0; channel < gains.Length; channel++)
            {
                sum += gains[channel] * block.Samples[(frame * gains.Length) + channel];
            }

            sum.CopyTo(stereo[(frame * 2)..]);
        }
    }

    private static void FillGains(Span<Vector2> gains, uint speakers)
    {
        var total = Vector2.Zero;
        foreach (ref var gain in gains)
        {
            // The bits of WAVE_FORMAT_EXTENSIBLE's mask. The LFE channel is left out, as ITU-R BS.775 does.
            gain = BitOperations.TrailingZeroCount(speakers) switch
            {
                0 or 6 => Vector2.UnitX,
                1 or 7 => Vector2.UnitY,
                2 => new Vector2(HalfPower),
                3 => Vector2.Zero,
                4 or 9 or 12 or 15 => Vector2.UnitX * HalfPower,
                5 or 10 or 14 or 17 => Vector2.UnitY * HalfPower,
                _ => new Vector2(0.5f),
            };
            speakers &= speakers - 1;
            total += gain;
        }

        foreach (ref var gain in gains)
        {
            gain /= Math.Max(total.X, total.Y);
        }
    }
}
