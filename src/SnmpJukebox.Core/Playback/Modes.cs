namespace SnmpJukebox.Core.Playback;

// The numbers in this file are the MIB's and the database's.

public enum PlayState
{
    /// <summary>Would play, but the queue is empty.</summary>
    Idle = 1,
    Playing = 2,
    Paused = 3,
    Stopped = 4,
}

public enum RepeatMode
{
    Off = 1,
    One = 2,
    All = 3,
}

public enum QueueOrder
{
    Fifo = 1,
    Votes = 2,
    Fair = 3,
}

public enum AutoplayMode
{
    Off = 1,
    Library = 2,
    Playlist = 3,
}

/// <summary><see cref="AutoplayMode"/>, with the sources that it has no member for.</summary>
internal enum AutoplaySource
{
    Off = 1,
    Library = 2,
    Playlist = 3,
    Genre = 4,
    Station = 5,
}

public enum ReplayGainMode
{
    Off = 1,
    Track = 2,
    Album = 3,
}

/// <summary><see cref="ReplayGainMode"/>, which is released and so cannot grow, and the modes that came later.</summary>
internal enum GainMode
{
    Off = 1,
    Track = 2,
    Album = 3,

    /// <summary>The track's tags, or else its measured loudness.</summary>
    Auto = 4,
}

/// <summary>How a zone plays. The defaults are a plain queue and untouched sound.</summary>
public sealed record Modes
{
    public const int LongestCrossfadeMilliseconds = 30_000;

    public bool IsMuted { get; init; }

    public RepeatMode Repeat { get; init; } = RepeatMode.Off;

    public QueueOrder Order { get; init; } = QueueOrder.Fifo;

    /// <summary>A source that has no member here reads as the library.</summary>
    public AutoplayMode Autoplay
    {
        get => Source <= AutoplaySource.Playlist ? (AutoplayMode)Source : AutoplayMode.Library;
        init => Source = (AutoplaySource)value;
    }

    public uint AutoplayPlaylist { get; init; }

    /// <summary>The mode auto reads as <see cref="ReplayGainMode.Track"/>.</summary>
    public ReplayGainMode ReplayGain
    {
        get => Gain == GainMode.Auto ? ReplayGainMode.Track : (ReplayGainMode)Gain;
        init => Gain = (GainMode)value;
    }

    public int CrossfadeMilliseconds { get; init; }

    /// <summary>0 is never.</summary>
    public int DeadAirSeconds { get; init; } = 60;

    internal AutoplaySource Source { get; init; } = AutoplaySource.Off;

    internal uint AutoplayGenre { get; init; }

    internal uint AutoplayStation { get; init; }

    internal int AnnouncementVolume { get; init; } = 70;

    internal int EmergencyVolume { get; init; } = 100;

    /// <summary>The percentage at which music plays on beneath an announcement. At 0 it holds.</summary>
    internal int DuckLevel { get; init; }

    internal GainMode Gain { get; init; } = GainMode.Off;

    internal bool MeasuresLoudness => Gain == GainMode.Auto && IsOn(Stage.ReplayGain);

    /// <summary>A bit for each <see cref="Stage"/>.</summary>
    internal int StagesOff { get; init; }

    public bool IsOn(Stage stage) => (StagesOff & BitOf(stage)) == 0;

    internal Modes Switching(Stage stage, bool isOn) =>
        this with { StagesOff = isOn ? StagesOff & ~BitOf(stage) : StagesOff | BitOf(stage) };

    private static int BitOf(Stage stage) => 1 << (int)stage;
}
