using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Core.Playback;

/// <summary>What the settings file says of a zone. No command changes it, and it is not stored.</summary>
internal sealed record ZoneSetup
{
    public IReadOnlyList<string> Groups { get; init; } = [];

    /// <summary>The music is heard at no more than this volume, whatever is set.</summary>
    public int MaxVolume { get; init; } = 100;

    /// <summary>For the music and the announcements alike.</summary>
    public VolumeCurve VolumeCurve { get; init; }

    /// <summary>Whether a pause, seek, skip or stop is faded. Null leaves it to the output: only a sound card is.</summary>
    public bool? Fades { get; init; }
}
