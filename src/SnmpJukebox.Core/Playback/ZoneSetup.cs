namespace SnmpJukebox.Core.Playback;

/// <summary>What the settings file says of a zone. No command changes it, and it is not stored.</summary>
internal sealed record ZoneSetup
{
    public IReadOnlyList<string> Groups { get; init; } = [];

    /// <summary>The music is heard at no more than this volume, whatever is set.</summary>
    public int MaxVolume { get; init; } = 100;
}
