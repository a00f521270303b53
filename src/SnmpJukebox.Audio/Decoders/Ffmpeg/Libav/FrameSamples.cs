using System.Numerics;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;

/// <summary>Turns a frame in any of FFmpeg's sample formats into interleaved floats.</summary>
internal static unsafe class FrameSamples
{
    // The planar formats follow the packed ones, in the same order.
    private const int FirstPlanar = 5;

    private enum SampleFormat
    {
        Unsigned8,
        Signed16,
        Signed32,
        Float,
        Double,
    }

    public static void Copy(AvFrame* frame, Span<float> samples)
    {
        var isPlanar = frame->SampleFormat >= FirstPlanar;
        switch ((SampleFormat)(isPlanar ? frame->SampleFormat - FirstPlanar : frame->SampleFormat))
        {
            case SampleFormat.Unsigned8:
                Copy<byte>(frame, isPlanar, samples, scale: 1 / 128f, zero: 128);
                break;
            case SampleFormat.Signed16:
                Copy<short>(frame, isPlanar, samples, scale: 1 / 32768f);
                break;
            case SampleFormat.Signed32:
                Copy<int>(frame, isPlanar, samples, scale: 1 / 2147483648f);
                break;
            case SampleFormat.Float:
                Copy<float>(frame, isPlanar, samples, scale: 1);
                break;
            case SampleFormat.Double:
                Copy<double>(frame, isPlanar, samples, scale: 1);
                break;
            default:
                throw new BadAudioException("its samples are in a format that does not play");
        }
    }

    private static void Copy<T>(AvFrame* frame, bool isPlanar, Span<float> samples, float scale, float zero = 0)
        where T : unmanaged, INumberBase<T>
    {
        var planes = isPlanar ? frame->Channels : 1;
        for (var plane = 0; plane < planes; plane++)
        {
            var source = (T*)frame->Planes[plane];
            for (var i = plane; i < samples.Length; i += planes)
            {
                samples[i] = (float.CreateTruncating(*source++) - zero) * scale;
            }
        }
    }
}
