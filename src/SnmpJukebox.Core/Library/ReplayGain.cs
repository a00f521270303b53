namespace SnmpJukebox.Core.Library;

/// <summary>A tagged correction of loudness.</summary>
/// <param name="Peak">The loudest sample, full scale being 1; 0 if it is not tagged.</param>
public readonly record struct ReplayGain(float Decibels, float Peak)
{
    /// <summary>No more than brings the peak to full scale.</summary>
    public float Factor => Math.Min(MathF.Pow(10, Decibels / 20), Peak > 0 ? 1 / Peak : float.MaxValue);

    /// <summary>With numbers that a tag cannot mean brought within reason.</summary>
    internal static ReplayGain Tagged(float decibels, float? peak) => new(Math.Clamp(decibels, -60, 24), peak is > 0 and < 10 ? peak.Value : 0);
}

/// <summary>Where only one of the two is tagged, it stands for both.</summary>
public sealed record Loudness(ReplayGain Track, ReplayGain Album)
{
    internal static Loudness? Of(ReplayGain? ofTrack, ReplayGain? ofAlbum) =>
        (ofTrack ?? ofAlbum) is { } either ? new Loudness(either, ofAlbum ?? either) : null;
}
