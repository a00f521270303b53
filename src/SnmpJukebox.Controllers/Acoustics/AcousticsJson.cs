using System.Text.Json.Nodes;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Controllers.Acoustics;

/// <summary>Acoustics' two objects: the song and the player's state.</summary>
internal static class AcousticsJson
{
    public static JsonObject Song(Song song) => new()
    {
        ["song_id"] = song.Id,
        ["title"] = song.Tags.Title.Value,
        ["artist"] = song.Tags.Artist.Value,
        ["album"] = song.Tags.Album.Value,
        ["track"] = song.Tags.Track,
        ["length"] = (long)Math.Round(song.Duration.TotalSeconds),
        ["path"] = song.File.Path,
    };

    public static JsonObject BackedSong(Song song, IEnumerable<string> backers, AcousticsUser user)
    {
        var json = Song(song);
        json["who"] = Strings(backers.Where(name => name != "").Distinct().Select(user.NameOf));
        return json;
    }

    public static JsonArray Strings(IEnumerable<string> texts) => Array(texts.Select(text => JsonValue.Create(text)));

    public static JsonArray Array(IEnumerable<JsonNode?> items) => new([.. items]);

    public static long UnixTime(DateTime utc) => (long)(utc - DateTime.UnixEpoch).TotalSeconds;

    public static JsonObject PlayerState(Jukebox jukebox, int zoneNumber, AcousticsUser user)
    {
        var state = jukebox.State;
        var zone = state.Zones[zoneNumber];
        var playing = zone.Queue.Playing;
        var start = jukebox.Now - jukebox.Statuses[zoneNumber].PositionIn(zone);

        // A stopped player has no current song, so the one that it will start with heads the playlist.
        var current = zone.State == PlayState.Stopped ? null : playing;
        var waiting = zone.Queue.Entries.Skip(current is null ? 0 : 1);
        return new JsonObject
        {
            ["who"] = user.Name,
            ["can_skip"] = playing is not null && Permissions.Allow(user.Actor, Operation.RemoveEntry, owner: playing.Requester),
            ["player"] = new JsonObject
            {
                ["player_id"] = zone.Name,
                ["volume"] = zone.Tone.Volume,
                ["song_id"] = current?.SongId,
                ["song_start"] = current is null ? null : (long?)UnixTime(start),
            },
            ["now_playing"] = current is null ? null : Entry(state, current, user),
            ["playlist"] = Array(waiting.Select(entry => Entry(state, entry, user)).OfType<JsonObject>()),
        };
    }

    // Null while its file is away.
    private static JsonObject? Entry(JukeboxState state, QueueEntry entry, AcousticsUser user) =>
        state.Catalogue.Find(entry.SongId) is { } song ? BackedSong(song, [entry.Requester, .. entry.Voters], user) : null;
}
