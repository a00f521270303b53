using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Client;

/// <summary>One look at a zone. What the agent cannot tell is null.</summary>
/// <param name="Song">A station's title stands as a song with the id 0.</param>
internal sealed record RemoteStatus(string State, RemoteSong? Song, long QueueLength, Reading Values)
{
    // The settings that `status` shows, under the names that it gives them.
    private static readonly (string Name, MibScalar Scalar)[] Settings =
    [
        ("volume", Au.HwCtlVolume),
        ("bass", Au.HwCtlBass),
        ("treble", Au.HwCtlTreble),
        ("balance", Au.HwCtlBalance),
        ("mute", Jb.Mute),
        ("repeat", Jb.Repeat),
        ("replaygain", Jb.ReplayGain),
        ("autoplay", Jb.Autoplay),
    ];

    private static readonly MibScalar[] Asked =
    [
        .. Settings.Select(setting => setting.Scalar),
        Jb.PlayState, Jb.Position, Jb.Duration, Jb.CurrentSongId, Jb.CurrentTitle, Jb.CurrentArtist, Jb.CurrentAlbum, Jb.QueueLength,
        Jb.Health, Jb.HealthText, Jb.LevelLeft, Jb.LevelRight, Jb.SilenceSeconds, Jb.Underruns, Jb.SongCount, Jb.ScanState,
        Jb.CurrentAnnouncement, Jb.AutoplayPlaylist, Jb.AutoplayGenre, Jb.Crossfade, Jb.DeadAirSeconds, Jb.UnplannedSilenceSeconds,
        Jb.AutoplayStation, Jb.OnFallback, .. RemoteStanding.Scalars,
    ];

    /// <summary>The name of the playlist or the genre that autoplay draws from, if it does.</summary>
    public string? Pool { get; private init; }

    /// <summary>The name of the station that the zone is tuned to, if it is.</summary>
    public string? Station { get; private init; }

    /// <summary>The station is what sounds.</summary>
    public bool IsLive => Song is { Id: 0 };

    public bool IsOnFallback => Values.Has(Jb.OnFallback) && Values[Jb.OnFallback].IsTrue;

    public RemoteStanding Standing => new(Values);

    public TimeSpan? Position =>
        QueuedSong is not null && this[Jb.Position] is { } milliseconds ? TimeSpan.FromMilliseconds(milliseconds) : null;

    public bool IsPlaying => State == Jb.PlayState.LabelOf(JbPlayState.Playing);

    public string? Health => Values.Label(Jb.Health);

    /// <summary>Null while all is well.</summary>
    public string? Problem => (JbHealth?)this[Jb.Health] is null or JbHealth.Ok ? null : Values.Text(Jb.HealthText);

    /// <summary>The name or the text of what is being announced, if anything is.</summary>
    public string? Announcement => Values.Text(Jb.CurrentAnnouncement) is [_, ..] summary ? summary : null;

    public bool IsMuted => Values.Has(Jb.Mute) && Values[Jb.Mute].IsTrue;

    public Listing.Cell[] Cells =>
    [
        new("state", State),
        new("id", QueuedSong?.Id),
        new("title", Song?.Title),
        new("artist", Song?.Artist),
        new("album", Song?.Album),
        new("position", Position?.TotalSeconds) { Shown = Position is { } position ? Clock.Of(position) : null },
        Listing.Length(QueuedSong?.Seconds),
        new("queue", QueueLength),
        .. Settings.Select(setting => Values.Cell(setting.Name, setting.Scalar)),
        new("pool", Pool),
        new("station", Station),
        new("on_fallback", Station is null ? null : IsOnFallback),
        SecondsOrOff("crossfade", this[Jb.Crossfade] / 1000.0),
        SecondsOrOff("dead_air", this[Jb.DeadAirSeconds]),
        .. Standing.Cells,
        Values.Cell("library", Jb.SongCount),
        new("scanning", this[Jb.ScanState] is { } scan ? (JbScanState)scan == JbScanState.Scanning : null),
        new("health", Health),
        new("problem", Problem),
        new("announcement", Announcement),
    ];

    private RemoteSong? QueuedSong => IsLive ? null : Song;

    public long? this[MibScalar scalar] => Values.Number(scalar);

    public static RemoteStatus Of(RemoteAgent agent)
    {
        var values = agent.Read(Asked);
        if (values.Label(Jb.PlayState) is not { } state)
        {
            return OfDraftOnly(agent, values);
        }

        var song = new RemoteSong(
            (uint)values[Jb.CurrentSongId].Number,
            values[Jb.CurrentTitle].Text,
            values[Jb.CurrentArtist].Text,
            values[Jb.CurrentAlbum].Text,
            Seconds: (values[Jb.Duration].Number + 500) / 1000);
        var isTuned = (JbAutoplay?)values.Number(Jb.Autoplay) == JbAutoplay.Station;
        var isNothing = song is { Id: 0, Title: "" };
        return new RemoteStatus(state, isNothing ? null : song, values[Jb.QueueLength].Number, values)
        {
            Pool = PoolOf(agent, values),
            Station = isTuned ? NameOf(agent, values[Jb.AutoplayStation].Number, Jb.StationName) : null,
        };
    }

    private static Listing.Cell SecondsOrOff(string name, double? seconds) => new(name, seconds)
    {
        Shown = seconds switch
        {
            null => null,
            0 => "off",
            _ => FormattableString.Invariant($"{seconds} s"),
        },
    };

    private static string? PoolOf(RemoteAgent agent, Reading values) => (JbAutoplay?)values.Number(Jb.Autoplay) switch
    {
        JbAutoplay.Playlist => NameOf(agent, values[Jb.AutoplayPlaylist].Number, Jb.PlaylistName),
        JbAutoplay.Genre => NameOf(agent, values[Jb.AutoplayGenre].Number, Jb.GenreName),
        _ => null,
    };

    private static string? NameOf(RemoteAgent agent, long id, MibColumn names) => agent.Rows([(uint)id], names).FirstOrDefault()?.Text(names);

    // In the draft's module the head of the queue plays, and nothing pauses.
    private static RemoteStatus OfDraftOnly(RemoteAgent agent, Reading values)
    {
        uint[] queue = [.. new RemoteQueue(agent).Entries.Select(entry => entry.SongId)];
        var state = Jb.PlayState.LabelOf(queue is [] ? JbPlayState.Idle : JbPlayState.Playing);
        return new RemoteStatus(state, new RemoteLibrary(agent).Songs(queue.Take(1)).FirstOrDefault(), queue.Length, values);
    }
}
