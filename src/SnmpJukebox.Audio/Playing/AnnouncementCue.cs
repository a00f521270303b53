using SnmpJukebox.Audio.Clips;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Playing;

/// <summary>What a player is told of one announcement.</summary>
/// <param name="Id">The same until it has ended, and never used again.</param>
/// <param name="Rank">A higher one cuts a lower. Equals take turns.</param>
/// <param name="Tone">With a volume of 0 it ends as muted when its turn comes.</param>
internal sealed record AnnouncementCue(long Id, int Rank, Clip Sound, Tone Tone)
{
    /// <summary>Null is until it is taken out of the programme.</summary>
    public int? Times { get; init; } = 1;

    public bool WaitsForSongEnd { get; init; }

    /// <summary>The music's gain beneath it. At 0 the music holds.</summary>
    public float MusicGain { get; init; }

    /// <summary>Sounds in its place if it fails.</summary>
    public Clip? Fallback { get; init; }

    /// <summary>Once it sounds, it waits for an output that fails, and goes on when that is back.</summary>
    public bool OutlastsOutputFaults { get; init; }

    /// <summary>Another player has music to fade out first. One that has none waits as long, so that they start together.</summary>
    public bool WaitsForOthers { get; init; }
}

internal enum AnnouncementEvent
{
    Started,

    /// <summary>It has made way for another, and will start again.</summary>
    Waits,

    /// <summary>Its own sound has failed, and its fallback goes on.</summary>
    FellBack,

    /// <summary>Its last sample has gone out. This and those below are ends.</summary>
    Heard,
    Muted,
    OutputFailed,
    Failed,
}

/// <param name="Reason">A clause, for a failure.</param>
internal sealed record AnnouncementReport(long Id, AnnouncementEvent Event, string? Reason = null)
{
    /// <summary>For how long it has sounded in all. A report of a fallback does not say.</summary>
    public TimeSpan Sounded { get; init; }
}

/// <summary>For an observer of a player that makes announcements. Called on the audio thread, so it returns at once.</summary>
internal interface IAnnouncementObserver
{
    void Report(AnnouncementReport report);
}
