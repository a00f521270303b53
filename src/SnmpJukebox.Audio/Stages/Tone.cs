namespace SnmpJukebox.Audio.Stages;

/// <summary>The four controls: volume from 0 to 100, the others from -100 to 100.</summary>
public sealed record Tone(int Volume, int Bass = 0, int Treble = 0, int Balance = 0)
{
    internal float LeftGain => SideGain(Balance);

    internal float RightGain => SideGain(-Balance);

    // Constant power. The centre and the far end are spelled out, since a cosine would only come close.
    private float SideGain(int awayFromThisSide) => awayFromThisSide switch
    {
        0 => Volume / 100f,
        100 => 0,
        _ => (float)Math.Min(1, Volume / 100.0 * Math.Sqrt(2) * Math.Cos((awayFromThisSide + 100) * Math.PI / 400)),
    };
}
