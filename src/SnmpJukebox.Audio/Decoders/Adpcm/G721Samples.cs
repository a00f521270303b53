using SnmpJukebox.Audio.Decoders.Pcm;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Adpcm;

/// <summary>
/// Turns four-bit codes into samples, as ITU-T G.721 has it, which is G.726 at 32 kbit/s. Neither NAudio nor the bundled FFmpeg
/// can. The arithmetic is the Recommendation's, rounding and all, since an encoder counts on it.
/// </summary>
internal sealed class G721Samples
{
    public const int MostBytes = 1024;
    public const int SamplesInAByte = 2;

    private const int SignBit = 8;
    private const float FullScale = 8192;

    private readonly int _sampleRate;
    private readonly float[] _samples = new float[SamplesInAByte * MostBytes];
    private readonly G721Predictor _predictor = new();
    private readonly G721Scale _scale = new();

    public G721Samples(AuHeader header)
    {
        CheckPlayable(header);
        _sampleRate = header.SampleRate;
    }

    // By a code's magnitude: the logarithm of its difference, in 128ths.
    private static ReadOnlySpan<short> LogDifferences => [-2048, 4, 135, 213, 273, 323, 373, 425];

    public static void CheckPlayable(AuHeader header)
    {
        if (header.Channels != 1)
        {
            throw new BadAudioException($"it is G.721 with {header.Channels} channels, and only one plays");
        }
    }

    /// <summary>The low half of a byte comes first.</summary>
    public AudioBlock Decode(ReadOnlySpan<byte> codes)
    {
        for (var place = 0; place < codes.Length; place++)
        {
            _samples[SamplesInAByte * place] = Next(codes[place] & 0xF);
            _samples[(SamplesInAByte * place) + 1] = Next(codes[place] >> 4);
        }

        return new AudioBlock(_samples.AsSpan(0, SamplesInAByte * codes.Length), _sampleRate, channels: 1);
    }

    // The blocks RECONST, ADDA and ANTILOG.
    private static int SizeOfDifference(int magnitude, int scale)
    {
        var logarithm = LogDifferences[magnitude] + (scale >> 2);
        if (logarithm < 0)
        {
            return 0;
        }

        var exponent = logarithm >> 7;
        var mantissa = 128 + (logarithm & 127);
        return (mantissa << 7) >> (14 - exponent);
    }

    private float Next(int code)
    {
        var isNegative = code >= SignBit;
        var magnitude = isNegative ? 15 - code : code;
        var size = SizeOfDifference(magnitude, _scale.Factor);

        // A jump out of a steady tone, as a modem makes it, starts the adaptation afresh.
        var isTransition = _predictor.HearsTone && size > _scale.TransitionThreshold;
        var sample = _predictor.Next(size, isNegative, isTransition);
        _scale.Adapt(magnitude, _predictor.HearsTone, isTransition);
        return Math.Clamp(sample / FullScale, -1, 1);
    }
}
