using NAudio.Dsp;

namespace SnmpJukebox.Audio.Stages;

/// <summary>A stereo shelving filter that is retuned without a click, and is out of the path altogether at 0.</summary>
/// <param name="design">Makes the filter for a gain in decibels.</param>
internal sealed class Shelf(Func<float, BiQuadFilter> design, int fadeFrames)
{
    private const float DecibelsAtFullSetting = 12;

    private CrossfadingBiQuadFilter[]? _channels;
    private int _setting;

    public bool IsActive => _channels is not null;

    public void JumpTo(int setting)
    {
        _setting = setting;
        _channels = setting == 0 ? null : Create();
    }

    public void Process(Span<float> stereo, int setting)
    {
        // A change in the middle of a fade would restart it with a step, so it waits its turn.
        if (_channels?[0].IsCrossfading != true)
        {
            Retune(setting);
        }

        for (var i = 0; _channels is not null && i < stereo.Length; i++)
        {
            stereo[i] = _channels[i & 1].Transform(stereo[i]);
        }
    }

    private void Retune(int setting)
    {
        if (setting == _setting)
        {
            _channels = setting == 0 ? null : _channels;
            return;
        }

        _channels ??= Create();
        _setting = setting;
        foreach (var channel in _channels)
        {
            channel.ReplaceStandby(Design());
            channel.BeginCrossfade();
        }
    }

    private CrossfadingBiQuadFilter[] Create() => [new(Design(), Design(), fadeFrames), new(Design(), Design(), fadeFrames)];

    private BiQuadFilter Design() => design(_setting * DecibelsAtFullSetting / 100);
}
