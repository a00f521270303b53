using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Core.Playback;

/// <summary>A zone is a queue, its controls and one output. This is all of it that is stored.</summary>
public sealed record ZoneState(string Name, Tone Tone, PlayQueue Queue)
{
    internal static ZoneState New(string name) => new(name, new Tone(Volume: 50), PlayQueue.Empty);
}
