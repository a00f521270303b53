using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Playing;

/// <summary>One playing of one file.</summary>
/// <param name="Id">The same for as long as the playing is to go on, and never used again.</param>
/// <param name="Path">Null if the file is known to be missing.</param>
public sealed record Cue(long Id, string? Path, TimeSpan Start);

/// <summary>All that a player is told: what to play, the first cue now, and how it is to sound.</summary>
public sealed record Programme(IReadOnlyList<Cue> Cues, Tone Tone);

/// <summary>How far a cue has got.</summary>
public sealed record Progress(long CueId, TimeSpan Position);

/// <summary>Called on the audio thread, so each method returns at once.</summary>
public interface IPlayerObserver
{
    /// <param name="failure">Why the cue did not play to its end, or null if it did.</param>
    void CueEnded(Cue cue, string? failure);

    /// <param name="failure">Why the output does not work, or null now that it does again.</param>
    void OutputChanged(string? failure);
}
