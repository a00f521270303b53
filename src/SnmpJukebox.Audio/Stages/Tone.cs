namespace SnmpJukebox.Audio.Stages;

/// <summary>How a volume becomes a gain. On both, 0 is silence and 100 leaves the samples as they are.</summary>
internal enum VolumeCurve
{
    /// <summary>A gain of volume / 100.</summary>
    Linear,

    /// <summary>Each step is half a decibel.</summary>
    Perceptual,
}

/// <summary>The four controls: volume from 0 to 100, the others from -100 to 100.</summary>
public sealed record Tone(int Volume, int Bass = 0, int Treble = 0, int Balance = 0)
{
    private const double DecibelsPerStep = 0.5;

    internal VolumeCurve Curve { get; init; }

    internal float LeftGain => SideGain(Balance);

    internal float RightGain => SideGain(-Balance);

    private double VolumeGain =>
        Curve == VolumeCurve.Perceptual && Volume > 0 ? Math.Pow(10, (Volume - 100) * DecibelsPerStep / 20) : Volume / 100.0;

    // Constant power. The centre and the far end are spelled out, since a cosine would only come close.
    private float SideGain(int awayFromThisSide) => awayFromThisSide switch
    {
        0 => (float)VolumeGain,
        100 => 0,
        _ => (float)Math.Min(1, VolumeGain * Math.Sqrt(2) * Math.Cos((awayFromThisSide + 100) * Math.PI / 400)),
    };
}
