using SnmpJukebox.Core;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

// In every view that the API sends, the names are a contract, and every time is in seconds.
// Documentation comments on these records become descriptions in /openapi/v1.json.

internal sealed record LibraryView(int Songs, bool IsScanning, int ScanPercent);

/// <param name="Levels">Left and right, in dBFS.</param>
/// <param name="HealthText">A guest who may not control is not told the cause of trouble.</param>
/// <param name="Announcement">What is being announced, or null.</param>
/// <param name="AnnouncementsNotHeard">Since the agent started.</param>
/// <param name="Station">The station that the zone is tuned to, or null.</param>
/// <param name="QueueSeconds">How much of the queue is left to play.</param>
/// <param name="Output">Null for a guest who may not control. So is lastError.</param>
/// <param name="StagesOff">The names of the stages that are switched off, with commas between.</param>
internal sealed record ZoneView(
    string Name,
    PlayState State,
    SongView? Song,
    double Position,
    int QueueLength,
    double[] Levels,
    int Volume,
    int Bass,
    int Treble,
    int Balance,
    bool Mute,
    RepeatMode Repeat,
    QueueOrder Order,
    Health Health,
    string HealthText,
    LibraryView Library,
    int AnnouncementVolume,
    int EmergencyVolume,
    int DuckLevel,
    CurrentAnnouncementView? Announcement,
    uint AnnouncementsNotHeard,
    AutoplaySource Autoplay,
    uint AutoplayPlaylist,
    uint AutoplayGenre,
    uint AutoplayStation,
    ZoneStationView? Station,
    GainMode ReplayGain,
    double Crossfade,
    int DeadAir,
    int UnplannedSilence,
    uint TimersMissed,
    StandingView? Schedule,
    double QueueSeconds,
    string? Output,
    uint SongsPlayed,
    uint Failures,
    uint Underruns,
    string? LastError,
    string StagesOff)
{
    public static IEnumerable<ZoneView> AllFor(Visitor visitor, Jukebox jukebox, JukeboxState state) =>
        ZoneNames.NumbersFor(state, visitor).Select(number => Of(jukebox, state, number, visitor));

    public static ZoneView Of(Jukebox jukebox, JukeboxState state, int number, Visitor visitor)
    {
        var zone = state.Zones[number];
        var status = jukebox.Statuses[number];
        var scan = jukebox.Scan;
        var position = status.PositionIn(zone);
        return new ZoneView(
            Name: zone.Name,
            State: zone.State,
            Song: SongView.Of(state, zone.Queue.Playing?.SongId),
            Position: position.TotalSeconds,
            QueueLength: zone.Queue.Entries.Count,
            Levels: [status.Level(isRight: false) / 10.0, status.Level(isRight: true) / 10.0],
            Volume: zone.Tone.Volume,
            Bass: zone.Tone.Bass,
            Treble: zone.Tone.Treble,
            Balance: zone.Tone.Balance,
            Mute: zone.Modes.IsMuted,
            Repeat: zone.Modes.Repeat,
            Order: zone.Modes.Order,
            Health: status.Health.Health,
            HealthText: HealthTextFor(visitor, status.Health),
            Library: new LibraryView(state.Catalogue.Songs.Count, scan.IsScanning, scan.Percent),
            AnnouncementVolume: zone.Modes.AnnouncementVolume,
            EmergencyVolume: zone.Modes.EmergencyVolume,
            DuckLevel: zone.Modes.DuckLevel,
            Announcement: CurrentAnnouncementView.Of(state.Announcements.PlayingIn(number)),
            AnnouncementsNotHeard: zone.AnnouncementsNotHeard,
            Autoplay: zone.Modes.Source,
            AutoplayPlaylist: zone.Modes.AutoplayPlaylist,
            AutoplayGenre: state.Catalogue.ListedGenreId(zone.Modes.AutoplayGenre),
            AutoplayStation: zone.Modes.AutoplayStation,
            Station: ZoneStationView.Of(zone, state),
            ReplayGain: zone.Modes.Gain,
            Crossfade: zone.Modes.CrossfadeMilliseconds / 1000.0,
            DeadAir: zone.Modes.DeadAirSeconds,
            UnplannedSilence: (int)status.UnplannedSilenceIn(zone).TotalSeconds,
            TimersMissed: zone.TimersMissed,
            Schedule: StandingView.Of(zone, state.Schedule),
            QueueSeconds: new QueueTimes(state.Catalogue, zone, position).SecondsLeft,
            Output: visitor.IsStranger ? null : status.Output,
            SongsPlayed: status.SongsPlayed,
            Failures: status.Failures,
            Underruns: status.Underruns,
            LastError: visitor.IsStranger ? null : status.LastError,
            StagesOff: string.Join(',', StageView.AllOf(zone).Where(stage => !stage.IsOn).Select(stage => stage.Name)));
    }

    // A cause may name a path, a device or a manager's address.
    private static string HealthTextFor(Visitor visitor, HealthReport report) =>
        visitor.IsStranger && report.Health != Health.Ok ? "Something is wrong; the staff can see what." : report.Text;
}

/// <summary>A step that the zone's sound goes through.</summary>
internal sealed record StageView(uint Id, string Name, bool IsOn, bool CanBeOff)
{
    public static IEnumerable<StageView> AllOf(ZoneState zone) =>
        Enum.GetValues<Stage>().Select(stage => new StageView((uint)stage, EnumWords.Of(stage), zone.Modes.IsOn(stage), stage.CanBeOff()));
}
