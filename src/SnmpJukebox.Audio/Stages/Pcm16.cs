namespace SnmpJukebox.Audio.Stages;

/// <summary>Between 16-bit samples and those whose full scale is 1. A sample survives the round trip.</summary>
internal static class Pcm16
{
    private const float FullScale = 32768;

    public static void Convert(ReadOnlySpan<float> from, Span<short> to)
    {
        for (var i = 0; i < from.Length; i++)
        {
            to[i] = (short)Math.Clamp(MathF.Round(from[i] * FullScale), short.MinValue, short.MaxValue);
        }
    }

    public static void Convert(ReadOnlySpan<short> from, Span<float> to)
    {
        for (var i = 0; i < from.Length; i++)
        {
            to[i] = from[i] / FullScale;
        }
    }
}
