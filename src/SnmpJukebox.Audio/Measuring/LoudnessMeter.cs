using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Measuring;

/// <param name="Lufs">Null for silence, and for less than 0.4 s of sound.</param>
/// <param name="Peak">The loudest sample, full scale being 1.</param>
internal readonly record struct Measurement(float? Lufs, float Peak);

/// <summary>
/// Integrated loudness by ITU-R BS.1770. It measures the stereo that a player makes of the audio, since that is what is
/// heard: mono sounds from both sides, and so is 3 LU louder than its one channel.
/// </summary>
internal sealed class LoudnessMeter
{
    // A gating block is 400 ms long, and one begins every 100 ms.
    private const int StepsPerSecond = 10;
    private const int StepsPerBlock = 4;
    private const double AbsoluteGateLufs = -70;
    private const double RelativeGateLu = -10;

    // The filters need a rate well above their corners.
    private const int LowestRate = 8000;

    private readonly List<float> _stepPowers = [];
    private readonly RateConverter _upsampler = new(LowestRate);
    private KWeighting _weighting = new(LowestRate);
    private float[] _stereo = [];
    private double _stepEnergy;
    private int _stepFrames;
    private float _peak;

    public void Add(AudioBlock block)
    {
        if (_stereo.Length < 2 * block.Frames)
        {
            _stereo = new float[2 * block.Frames];
        }

        var stereo = _stereo.AsSpan(0, 2 * block.Frames);
        StereoMixer.Mix(block, stereo);
        NotePeak(stereo);
        if (block.SampleRate >= LowestRate)
        {
            Weigh(stereo, block.SampleRate);
            return;
        }

        _upsampler.Write(stereo, block.SampleRate);
        while (_upsampler.Read(_stereo) is > 0 and var count)
        {
            Weigh(_stereo.AsSpan(0, count), LowestRate);
        }
    }

    /// <summary>Of all that has been added.</summary>
    public Measurement Result()
    {
        var audible = BlockPowers().Where(power => LufsOf(power) > AbsoluteGateLufs).ToList();
        if (audible.Count == 0)
        {
            return new Measurement(null, _peak);
        }

        var relativeGate = LufsOf(audible.Average()) + RelativeGateLu;
        var foreground = audible.Where(power => LufsOf(power) > relativeGate);
        return new Measurement((float)LufsOf(foreground.Average()), _peak);
    }

    private static double LufsOf(double power) => -0.691 + (10 * Math.Log10(power));

    private IEnumerable<double> BlockPowers()
    {
        for (var first = 0; first + StepsPerBlock <= _stepPowers.Count; first++)
        {
            yield return _stepPowers.GetRange(first, StepsPerBlock).Average();
        }
    }

    private void NotePeak(ReadOnlySpan<float> stereo)
    {
        var peak = _peak;
        foreach (var sample in stereo)
        {
            if (Math.Abs(sample) > peak)
            {
                peak = Math.Abs(sample);
            }
        }

        _peak = peak;
    }

    private void Weigh(ReadOnlySpan<float> stereo, int sampleRate)
    {
        if (sampleRate != _weighting.SampleRate)
        {
            _weighting = new KWeighting(sampleRate);
            BeginStep();
        }

        var framesPerStep = sampleRate / StepsPerSecond;
        while (!stereo.IsEmpty)
        {
            var frames = Math.Min(stereo.Length / 2, framesPerStep - _stepFrames);
            _stepEnergy += _weighting.EnergyOf(stereo[..(2 * frames)]);
            _stepFrames += frames;
            stereo = stereo[(2 * frames)..];
            if (_stepFrames == framesPerStep)
            {
                _stepPowers.Add((float)(_stepEnergy / framesPerStep));
                BeginStep();
            }
        }
    }

    private void BeginStep()
    {
        _stepEnergy = 0;
        _stepFrames = 0;
    }
}
