using System.Collections.Immutable;
using System.Text;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Core.Plays;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Core.Stations;

namespace SnmpJukebox.Core.Playback;

/// <param name="Path">Of a playlist file, which cannot be changed; null for a stored playlist.</param>
public sealed record Playlist(uint Id, string Name, PlayQueue Songs, string? Path = null)
{
    public const uint HighestStoredId = Library.Scanning.KnownFiles.PlaylistFileBase;
    public const int MostStored = 1000;

    private const int LongestName = 255;

    /// <summary>What to say of a name that <see cref="IsValidName"/> refuses.</summary>
    public static string NameRule => $"A playlist's name is 1 to {LongestName} bytes on one line.";

    /// <summary>It is kept in the database, and is no file.</summary>
    internal bool IsStored => Path is null;

    public static bool IsValidName(string name) =>
        !string.IsNullOrWhiteSpace(name) && Encoding.UTF8.GetByteCount(name) <= LongestName && !name.Any(char.IsControl);
}

/// <summary>A search that a manager reads at its leisure.</summary>
public sealed record SavedSearch(uint Id, SearchQuery Query, string Owner, DateTime Expiry, IReadOnlyList<Song> Results);

/// <summary>Everything that a request can read, at one moment.</summary>
/// <param name="Properties">Small values that other layers keep here, to have them stored in the same transaction.</param>
public sealed record JukeboxState(Catalogue Catalogue, ImmutableArray<ZoneState> Zones, ImmutableDictionary<string, string> Properties)
{
    /// <summary>In order of id: the stored ones, then the catalogue's files.</summary>
    public ImmutableList<Playlist> Playlists { get; internal init; } = [];

    /// <summary>In order of id.</summary>
    public ImmutableList<SavedSearch> Searches { get; internal init; } = [];

    public ImmutableDictionary<uint, int> PlayCounts { get; internal init; } = [];

    internal AnnouncementList Announcements { get; init; } = AnnouncementList.Empty;

    internal RecentPlays Plays { get; init; } = RecentPlays.Empty;

    internal MessageList Messages { get; init; } = MessageList.BuiltIn;

    internal Speaker Speaker { get; init; } = new([]);

    internal Schedule Schedule { get; init; } = Schedule.Empty;

    /// <summary>In order of id.</summary>
    internal ImmutableList<Station> Stations { get; init; } = [];

    /// <summary>As far as it is stored. The scheduler's own may be some minutes ahead.</summary>
    internal TimerLedger TimerLedger { get; init; } = TimerLedger.Empty;

    public Playlist? FindPlaylist(uint id) => Playlists.WithId(id, playlist => playlist.Id);

    /// <summary>Leaves out the songs that are hidden now.</summary>
    public IEnumerable<Song> SongsOf(PlayQueue queue) => queue.Entries.Select(entry => Catalogue.Find(entry.SongId)).OfType<Song>();

    internal Station? FindStation(uint id) => Stations.WithId(id, station => station.Id);

    /// <summary>None if there is no such playlist.</summary>
    internal IEnumerable<Song> SongsOfPlaylist(uint id) => SongsOf(FindPlaylist(id)?.Songs ?? PlayQueue.Empty);

    /// <summary>The number of the first zone that has one of these names. Null is any.</summary>
    internal int FirstZoneOf(IReadOnlyList<string>? names) =>
        Zones.Index().FirstOrDefault(zone => names?.Contains(zone.Item.Name) != false).Index;

    internal JukeboxState With(Catalogue catalogue)
    {
        var stored = Playlists.Where(playlist => playlist.IsStored);
        var files = catalogue.Groups(GroupKind.PlaylistFile).Select(PlaylistOf);
        return this with { Catalogue = catalogue, Playlists = [.. stored, .. files] };
    }

    private static Playlist PlaylistOf(SongGroup file)
    {
        var entries = file.Songs.Select(song => new QueueEntry(0, song.Id));
        return new Playlist(file.Id, file.Name, PlayQueue.Empty.Arrange(entries), file.Detail);
    }
}
