using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Live;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Playing;

/// <summary>One playing of one file.</summary>
/// <param name="Id">The same for as long as the playing is to go on, and never used again.</param>
public sealed record Cue(long Id, string Path, TimeSpan Start)
{
    /// <summary>Why it is known not to play. It then fails with this reason in its turn.</summary>
    public string? Obstacle { get; init; }

    /// <summary>The file's length, for timing a crossfade.</summary>
    public TimeSpan Duration { get; init; }

    /// <summary>The position at which it is faded out early.</summary>
    public TimeSpan? End { get; init; }

    public float Gain { get; init; } = 1;

    /// <summary>It fades out what plays before it, and sounds even during a pause.</summary>
    public bool IsAnnouncement { get; init; }

    /// <summary>Its gain may be corrected while it sounds, so a change glides. The limiter is on whatever the gain is.</summary>
    internal bool IsLevelled { get; init; }

    /// <summary>The part of the file that is the song. Every other time of the cue counts from its start.</summary>
    internal Excerpt Excerpt { get; init; }

    /// <summary>It is decoded in place of the file.</summary>
    internal ICueSource? Source { get; init; }

    /// <summary>It is heard in place of a file, always as it is now, and ends when it is not fit to be heard.</summary>
    internal LiveFeed? Feed { get; init; }
}

/// <summary>All that a player is told: what to play, the first cue now, and how it is to sound.</summary>
public sealed record Programme(IReadOnlyList<Cue> Cues, Tone Tone)
{
    /// <summary>Long enough to take away a click, and too short to be heard as a fade.</summary>
    internal static readonly TimeSpan QuickFade = TimeSpan.FromMilliseconds(10);

    public bool IsPaused { get; init; }

    public TimeSpan Crossfade { get; init; }

    /// <summary>
    /// A song that this programme pauses, moves or takes away while it sounds is first faded out for this long.
    /// Unless it is zero, music that starts from silence has a <see cref="QuickFade"/> in.
    /// </summary>
    internal TimeSpan CutFade { get; init; }

    /// <summary>In order of arrival.</summary>
    internal IReadOnlyList<AnnouncementCue> Announcements { get; init; } = [];
}

/// <summary>How far a cue has got.</summary>
public sealed record Progress(long CueId, TimeSpan Position);

/// <summary>Called on the audio thread, so each method returns at once.</summary>
public interface IPlayerObserver
{
    /// <param name="sampleRate">The file's own.</param>
    void CueStarted(Cue cue, int sampleRate);

    /// <summary>In a crossfade, a cue ends as the next begins.</summary>
    /// <param name="failure">Why the cue did not play to its end, or null if it did.</param>
    void CueEnded(Cue cue, string? failure);

    /// <param name="failure">Why the output does not work, or null now that it does again.</param>
    void OutputChanged(string? failure);
}
