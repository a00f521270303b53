using SnmpJukebox.Core;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Playlists;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Web.Api;

// What the API sends. The names are a contract, and every time is in seconds.
// Documentation comments on these records become descriptions in /openapi/v1.json.

internal sealed record SongView(uint Id, string Title, string Artist, string Album, double Length)
{
    public static SongView Of(Song song) =>
        new(song.Id, song.Tags.Title.Value, song.Tags.Artist.Value, song.Tags.Album.Value, song.Duration.TotalSeconds);

    /// <summary>Null while its file is away.</summary>
    public static SongView? Of(JukeboxState state, uint? id)
    {
        if (id is null)
        {
            return null;
        }

        return state.Catalogue.Find(id.Value) is { } song ? Of(song) : null;
    }
}

/// <param name="Detail">An album's artist.</param>
internal sealed record GroupView(uint Id, string Name, string Detail, int Songs)
{
    public static GroupView Of(SongGroup group) => new(group.Id, group.Name, group.Detail, group.Songs.Count);

    public static GroupView Of(Folder folder) => new(folder.Id, folder.Name, "", folder.SongsWithin);
}

/// <param name="Detail">Its file, if it has one.</param>
/// <param name="Unmatched">How many lines of that file match no song.</param>
internal sealed record PlaylistView(uint Id, string Name, string Detail, int Songs, int Unmatched)
{
    public static PlaylistView Of(Playlist playlist, Catalogue catalogue) => new(
        playlist.Id, playlist.Name, playlist.Path ?? "", playlist.Songs.Entries.Count, PlaylistSongs.CountUnmatched(catalogue, playlist.Id));
}

/// <param name="TakesVotes">A vote goes to the first waiting entry of its song.</param>
internal sealed record QueueView(
    uint Index, int Position, SongView? Song, string Requester, int Votes, bool TakesVotes, bool HasMyVote, bool IsMine);

internal sealed record HistoryView(DateTime Time, SongView? Song, string Requester, Ending Ending)
{
    public static HistoryView Of(JukeboxState state, HistoryEntry entry) =>
        new(DateTime.SpecifyKind(entry.Time, DateTimeKind.Utc), SongView.Of(state, entry.SongId), entry.Requester, entry.Ending);
}

internal sealed record LibraryView(int Songs, bool IsScanning, int ScanPercent);

/// <param name="Levels">Left and right, in dBFS.</param>
/// <param name="Announcement">What is being announced, or null.</param>
/// <param name="AnnouncementsNotHeard">Since the agent started.</param>
/// <param name="Station">The station that the zone is tuned to, or null.</param>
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
    StandingView? Schedule)
{
    public static ZoneView Of(Jukebox jukebox, JukeboxState state, int number)
    {
        var zone = state.Zones[number];
        var status = jukebox.Statuses[number];
        var scan = jukebox.Scan;
        return new ZoneView(
            Name: zone.Name,
            State: zone.State,
            Song: SongView.Of(state, zone.Queue.Playing?.SongId),
            Position: status.PositionIn(zone).TotalSeconds,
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
            HealthText: status.Health.Text,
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
            Schedule: StandingView.Of(zone, state.Schedule));
    }
}
