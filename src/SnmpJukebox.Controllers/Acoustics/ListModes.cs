using System.Globalization;
using System.Text.Json.Nodes;
using SnmpJukebox.Controllers.Http;
using SnmpJukebox.Core.Browsing;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Controllers.Acoustics;

/// <summary>The modes that are answered with an array.</summary>
internal sealed class ListModes(Call call, int zone, AcousticsUser user)
{
    private const int MostSongs = SongSearch.MostResults;

    private readonly JukeboxState _state = call.Jukebox.State;

    private Parameters Parameters => call.Parameters;

    private Catalogue Catalogue => _state.Catalogue;

    /// <summary>Null if the mode is not one of these.</summary>
    public JsonArray? TryAnswer(string mode) => mode switch
    {
        "random" => Songs(Catalogue.Songs.Shuffle().Take(Amount(usual: 20)).Select(row => row.Song)),
        "recent" => Songs(BrowseIndex.Of(Catalogue).NewestFirst.Take(Amount(usual: 50))),
        "history" => AcousticsJson.Array(History().Take(Amount(usual: 25))),
        "search" => Songs(Search(isExact: false)),
        "select" => Songs(Search(isExact: true)),
        "browse" => Browse(),
        _ => null,
    };

    private static JsonArray Songs(IEnumerable<Song> songs) => AcousticsJson.Array(songs.Select(AcousticsJson.Song));

    private static SearchField FieldNamed(string name) => name switch
    {
        "any" => SearchField.Any,
        "artist" => SearchField.Artist,
        "album" => SearchField.Album,
        "path" => SearchField.Path,
        "title" => SearchField.Title,
        _ => throw ProblemException.Invalid("field must be any, artist, album, path, title or song_id"),
    };

    private int Amount(int usual) =>
        Parameters.Find("amount") is null or "" ? usual : (int)Math.Min(Parameters.Number("amount"), MostSongs);

    // The latest first.
    private IEnumerable<JsonObject> History()
    {
        var rows = _state.Zones[zone].History;
        for (var place = rows.Count - 1; place >= 0; place--)
        {
            var row = rows[place];
            if (row.Ending == Ending.Failed || Catalogue.Find(row.SongId) is not { } song)
            {
                continue;
            }

            // A row has the time of its end. It began a song's length earlier, but not before the last one ended.
            var start = row.Time - song.Duration;
            var lastEnd = place > 0 ? rows[place - 1].Time : start;
            var json = AcousticsJson.BackedSong(song, [row.Requester], user);
            json["time"] = AcousticsJson.UnixTime(start > lastEnd ? start : lastEnd);
            yield return json;
        }
    }

    private IEnumerable<Song> Search(bool isExact)
    {
        var field = Parameters.Text("field");
        var value = Parameters.Text("value");
        if (field != "song_id")
        {
            return call.Jukebox.Search(new SearchQuery(value, FieldNamed(field), isExact));
        }

        if (isExact)
        {
            return Catalogue.Find(Parameters.Number("value")) is { } song ? [song] : [];
        }

        return Catalogue.Songs
            .Select(row => row.Song)
            .Where(song => song.Id.ToString(CultureInfo.InvariantCulture).Contains(value, StringComparison.Ordinal))
            .Take(MostSongs);
    }

    private JsonArray Browse()
    {
        var kind = Parameters.Text("field") switch
        {
            "album" => GroupKind.Album,
            "artist" => GroupKind.Artist,
            _ => throw ProblemException.Invalid("field must be album or artist"),
        };
        return AcousticsJson.Strings(BrowseIndex.Of(Catalogue).ByName(kind).Select(group => group.Name).Distinct());
    }
}
