using System.Globalization;
using System.Text;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

internal sealed record RemoteSong(uint Id, string Title, string Artist, string Album, long Seconds)
{
    public Listing.Cell[] Cells => [new("id", Id), new("title", Title), new("artist", Artist), new("album", Album), Listing.Length(Seconds)];

    public override string ToString() => Artist == "" ? Title : $"{Artist} - {Title}";
}

/// <summary>Finds songs and groups of them by what people type.</summary>
internal sealed class RemoteLibrary(RemoteAgent agent)
{
    public const int MostMatches = 1000;

    private const int MostCandidates = 20;
    private const int LongestText = 255;

    public IEnumerable<RemoteSong> Songs(IEnumerable<uint> ids) => agent
        .Rows(ids, agent.HasCompanion ? [Jb.SongTitle, Jb.SongArtist, Jb.SongAlbum, Au.DbSongPlayLength] : [Au.DbSongTitle, Au.DbArtistName, Au.DbAlbumTitle, Au.DbSongPlayLength])
        .Select(row => new RemoteSong(row.Index, row.Cells[0].Text, row.Cells[1].Text, row.Cells[2].Text, row.Cells[3].Number));

    /// <summary>The agent searches if it can and these credentials may. Otherwise its table is read through.</summary>
    public IReadOnlyList<uint> Search(string text)
    {
        if (string.IsNullOrWhiteSpace(text) || Encoding.UTF8.GetByteCount(text) > LongestText)
        {
            throw CommandException.Usage($"A search is 1 to {LongestText} bytes long.");
        }

        var index = MibValues.FreshIndex();
        if (agent.HasCompanion && agent.Manager.Set(new(Jb.SearchText.Append(index), text), new(Jb.SearchStatus.Append(index), MibValues.CreateAndGo)).Status == ErrorStatus.NoError)
        {
            uint[] found = [.. agent.Column(Jb.SearchResultSongId.Append(index)).Select(row => (uint)row.Value.Number)];
            agent.Manager.Set(new VarBind(Jb.SearchStatus.Append(index), MibValues.Destroy));
            return found;
        }

        Oid[] columns = agent.HasCompanion ? [Jb.SongTitle, Jb.SongArtist, Jb.SongAlbum] : [Au.DbSongTitle, Au.DbArtistName, Au.DbAlbumTitle];
        return [.. columns.SelectMany(agent.Column).GroupBy(row => row.Index, row => row.Value.Text).Where(song => Words.AllOccur(text, string.Join('\n', song))).Select(song => song.Key).Take(MostMatches)];
    }

    /// <summary>Numbers are ids. Anything else must match one song, or be the title of just one.</summary>
    public IReadOnlyList<RemoteSong> Choose(string[] words, bool takesAll, Listing listing)
    {
        if (Ids(words) is { } ids)
        {
            List<RemoteSong> songs = [.. Songs(ids)];
            return songs.Count == ids.Length ? songs : throw CommandException.Failed($"No song has the id {ids.Except(songs.Select(song => song.Id)).First()}; `snmpjukebox search` finds ids.");
        }

        var text = string.Join(' ', words);
        var found = Search(text);
        if (takesAll && found.Count == MostMatches)
        {
            Console.Error.WriteLine($"A search gives at most {MostMatches} songs, so any further matches are left out.");
        }

        List<RemoteSong> best = [.. Songs(takesAll ? found : found.Take(MostCandidates))];
        return takesAll && best.Count > 0 ? best : [TheOne(best, song => song.Title, song => song.Cells, text, "song", found.Count == MostMatches ? $"At least {MostMatches}" : $"{found.Count}", listing)];
    }

    /// <summary>An album, an artist, a genre, a year or a playlist, by its name or else its id.</summary>
    public (uint Id, string Name) Choose(string kind, string[] words, Listing listing)
    {
        agent.NeedCompanion();
        var text = string.Join(' ', words);
        var names = kind switch { "album" => Jb.AlbumName, "artist" => Jb.ArtistName, "genre" => Jb.GenreName, "year" => Jb.YearName, _ => Jb.PlaylistName };
        List<(uint Id, string Name)> all = [.. agent.Column(names).Select(row => (row.Index, row.Value.Text))];

        // A second walk, which a name with one match does not need.
        Lazy<Dictionary<uint, string>> artists = new(() => kind == "album" ? agent.Column(Jb.AlbumArtist).ToDictionary(row => row.Index, row => row.Value.Text) : []);
        var found = Ids(words) is [var id] && !all.Exists(group => group.Name == text)
            ? all.FindAll(group => group.Id == id)
            : all.FindAll(group => Words.AllOccur(text, group.Name)) is [_, ..] named ? named
            : all.FindAll(group => Words.AllOccur(text, $"{group.Name} {artists.Value.GetValueOrDefault(group.Id)}"));
        return TheOne(found, group => group.Name, group => [new("id", group.Id), new("name", group.Name), new("artist", artists.Value.GetValueOrDefault(group.Id))], text, kind, $"{found.Count}", listing);
    }

    private static T TheOne<T>(List<T> found, Func<T, string> name, Func<T, Listing.Cell[]> cells, string text, string kind, string count, Listing listing)
    {
        if ((found.Count > 1 ? found.FindAll(each => name(each).Equals(text, StringComparison.OrdinalIgnoreCase)) : found) is [var only])
        {
            return only;
        }

        listing.Table(found.Take(MostCandidates).Select(cells), whenEmpty: null);
        throw CommandException.Failed(found.Count == 0 ? $"No {kind} matches \"{text}\"." : $"{count} {kind}s match \"{text}\"; give an id, or more words.");
    }

    private static uint[]? Ids(string[] words) =>
        words.All(word => uint.TryParse(word, NumberStyles.None, null, out _)) ? Array.ConvertAll(words, word => uint.Parse(word, CultureInfo.InvariantCulture)) : null;
}
