using SnmpJukebox.Core;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Host;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Stations;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>
/// What one PDU reads: one state, seen from one zone. What few PDUs need is worked out on first
/// use; two readers may both do so.
/// </summary>
internal sealed class View(Jukebox jukebox, JukeboxState state, int zone, LibraryRows library)
{
    private long? _queueSeconds;
    private volatile View? _withNewerHost;

    public HostSnapshot Host { get; private set; } = HostSnapshot.Empty;

    public JukeboxState State => state;

    public ZoneState Zone => state.Zones[zone];

    public int ZoneNumber => zone;

    public LibraryRows Library => library;

    public ZoneStatus Status => jukebox.Statuses[zone];

    public ScanStatus Scan => jukebox.Scan;

    public uint PlayLogRows => jukebox.PlayLog.Rows;

    public DateTime Now => jukebox.Now;

    public bool IsClockSynchronised => jukebox.IsClockSynchronised();

    public int SongsUnmeasured => jukebox.Loudness.UnmeasuredIn(state);

    public Song? Playing => state.Catalogue.Find(Zone.Queue.Playing?.SongId ?? 0);

    /// <summary>Null unless the zone's station is what sounds.</summary>
    public Tuning? Live => Zone.IsLive ? Zone.Tuning : null;

    public long QueueSeconds => _queueSeconds ??= Units.Seconds(TotalOf(Zone.Queue));

    public Rows<(ListedSong Listed, JukeboxState State)> Songs =>
        field ??= new(state.Catalogue.Songs.Count, row => (state.Catalogue.Songs[row], state));

    public Rows<(QueueEntry Entry, int Place, Catalogue Catalogue)> Queue =>
        field ??= new(Zone.Queue.Entries.Count, row => (Zone.Queue.Entries[row], row, state.Catalogue));

    public Rows<(Playlist Playlist, View View)> Playlists => field ??= new(state.Playlists.Count, row => (state.Playlists[row], this));

    public Rows<Nested<Playlist>> PlaylistEntries => field ??= Rows.Within(state.Playlists, playlist => playlist.Songs.Entries.Count);

    public Rows<Nested<SavedSearch>> SearchResults => field ??= Rows.Within(state.Searches, search => search.Results.Count);

    public Rows<(HistoryEntry Entry, Catalogue Catalogue)> History =>
        field ??= new(Zone.History.Count, row => (Zone.History[row], state.Catalogue));

    public Rows<(uint Index, ZoneState Zone, ZoneStatus Status)> Zones =>
        field ??= new(state.Zones.Length, row => ((uint)row + 1, state.Zones[row], jukebox.Statuses[row]));

    public Rows<(Stage Stage, View View)> Stages => field ??= new((int)Stage.Output, row => ((Stage)(row + 1), this));

    public Rows<(Announcement Announcement, JukeboxState State)> Announcements =>
        field ??= new(state.Announcements.Rows.Count, row => (state.Announcements.Rows[row], state));

    public IReadOnlyList<(uint Id, Delivery Delivery, string ZoneName)> Deliveries => field ??=
    [
        .. state.Announcements.Rows.SelectMany(row => row.Deliveries, (row, delivery) => (row.Id, delivery, state.Zones[delivery.Zone].Name)),
    ];

    public Rows<(uint Index, Message Message)> Messages =>
        field ??= new(state.Messages.All.Count, row => ((uint)row + 1, state.Messages.All[row]));

    public Rows<(Station Station, JukeboxState State)> Stations => field ??= new(state.Stations.Count, row => (state.Stations[row], state));

    public static View[] OfEachZone(Jukebox jukebox, JukeboxState state, View? previous)
    {
        var library = previous?.State.Catalogue == state.Catalogue ? previous.Library : new LibraryRows(state.Catalogue);
        return [.. state.Zones.Select((_, zone) => new View(jukebox, state, zone, library))];
    }

    /// <summary>This view with that snapshot. It is copied once for each snapshot, with what has been worked out so far.</summary>
    public View With(HostSnapshot host)
    {
        var latest = _withNewerHost ?? this;
        if (ReferenceEquals(latest.Host, host))
        {
            return latest;
        }

        var copy = (View)latest.MemberwiseClone();
        copy.Host = host;
        copy._withNewerHost = null;
        _withNewerHost = copy;
        return copy;
    }

    public TimeSpan TotalOf(PlayQueue queue) => new(state.SongsOf(queue).Sum(song => song.Duration.Ticks));
}
