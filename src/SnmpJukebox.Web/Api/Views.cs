using SnmpJukebox.Core;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Web.Api;

// What the API sends. The names are a contract, and every time is in seconds.

internal sealed record SongView(uint Id, string Title, string Artist, string Album, double Length)
{
    public static SongView Of(Song song) => new(song.Id, song.Tags.Title.Value, song.Tags.Artist.Value, song.Tags.Album.Value, song.Duration.TotalSeconds);

    /// <summary>Null while its file is away.</summary>
    public static SongView? Of(JukeboxState state, uint? id) => id is { } known && state.Catalogue.Find(known) is { } song ? Of(song) : null;
}

/// <param name="Detail">An album's artist, or a playlist's file.</param>
internal sealed record GroupView(uint Id, string Name, string Detail, int Songs);

/// <param name="TakesVotes">A vote goes to the first waiting entry of its song.</param>
internal sealed record QueueView(uint Index, int Position, SongView? Song, string Requester, int Votes, bool TakesVotes, bool HasMyVote, bool IsMine);

internal sealed record HistoryView(DateTime Time, SongView? Song, string Requester, Ending Ending);

internal sealed record LibraryView(int Songs, bool IsScanning, int ScanPercent);

/// <param name="Levels">Left and right, in dBFS.</param>
internal sealed record ZoneView(
    string Name, PlayState State, SongView? Song, double Position, int QueueLength, double[] Levels,
    int Volume, int Bass, int Treble, int Balance, bool Mute, RepeatMode Repeat, QueueOrder Order, Health Health, string HealthText, LibraryView Library)
{
    public static ZoneView Of(Jukebox jukebox, JukeboxState state, int number)
    {
        var (zone, status, scan) = (state.Zones[number], jukebox.Statuses[number], jukebox.Scan);
        return new(
            zone.Name, zone.State, SongView.Of(state, zone.Queue.Playing?.SongId), status.PositionIn(zone).TotalSeconds, zone.Queue.Entries.Count,
            [status.Level(isRight: false) / 10.0, status.Level(isRight: true) / 10.0],
            zone.Tone.Volume, zone.Tone.Bass, zone.Tone.Treble, zone.Tone.Balance, zone.Modes.IsMuted, zone.Modes.Repeat, zone.Modes.Order,
            status.Health.Health, status.Health.Text, new(state.Catalogue.Songs.Count, scan.IsScanning, scan.Percent));
    }
}
