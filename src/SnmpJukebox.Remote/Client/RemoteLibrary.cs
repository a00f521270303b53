using System.Globalization;
using System.Text;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Client;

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

    // Title, artist and album. The companion has them as they are tagged, and the draft in ASCII.
    private MibColumn[] NameColumns =>
        agent.HasCompanion ? [Jb.SongTitle, Jb.SongArtist, Jb.SongAlbum] : [Au.DbSongTitle, Au.DbArtistName, Au.DbAlbumTitle];

    public IEnumerable<RemoteSong> Songs(IEnumerable<uint> ids) => agent
        .Rows(ids, [.. NameColumns, Au.DbSongPlayLength])
        .Select(row => new RemoteSong(row.Index, row.Values[0].Text, row.Values[1].Text, row.Values[2].Text, row.Values[3].Number));

    /// <summary>The agent searches if it can and these credentials may. Otherwise its table is read through.</summary>
    public IReadOnlyList<uint> Search(string text)
    {
        var longest = Jb.SearchText.Values.Most;
        if (string.IsNullOrWhiteSpace(text) || Encoding.UTF8.GetByteCount(text) > longest)
        {
            throw CommandException.Usage($"A search is 1 to {longest} bytes long.");
        }

        return AskAgentToSearch(text) ?? SearchTable(text);
    }

    /// <summary>Numbers are ids. Anything else must match one song, or be the title of just one.</summary>
    public IReadOnlyList<RemoteSong> Choose(string[] words, bool takesAll, Listing listing)
    {
        if (Ids(words) is { } ids)
        {
            return WithIds(ids);
        }

        var text = string.Join(' ', words);
        var found = Search(text);
        var isCut = found.Count == MostMatches;
        if (takesAll && isCut)
        {
            Console.Error.WriteLine($"A search gives at most {MostMatches} songs, so any further matches are left out.");
        }

        List<RemoteSong> best = [.. Songs(takesAll ? found : found.Take(MostCandidates))];
        if (takesAll && best.Count > 0)
        {
            return best;
        }

        if (TheOne(best, song => song.Title, text) is [var only])
        {
            return [only];
        }

        listing.Table(best.Select(song => song.Cells), whenEmpty: null);
        throw NotOne("song", text, found.Count, isCut);
    }

    /// <summary>An album, an artist, a genre, a year or a playlist, by its name or else its id.</summary>
    public (uint Id, string Name) Choose(JbRequestKind kind, string[] words, Listing listing)
    {
        agent.NeedCompanion();
        var text = string.Join(' ', words);

        // A second walk, which a name with one match does not need.
        var artists = new Lazy<Dictionary<uint, string>>(() => kind == JbRequestKind.Album ? TextsOf(Jb.AlbumArtist).ToDictionary() : []);
        var found = MatchGroups([.. TextsOf(NameColumnOf(kind))], words, artists);
        if (TheOne(found, group => group.Name, text) is [var only])
        {
            return only;
        }

        listing.Table(found.Take(MostCandidates).Select(CellsOf), whenEmpty: null);
        throw NotOne(Jb.RequestKind.LabelOf(kind), text, found.Count, isCut: false);

        Listing.Cell[] CellsOf((uint Id, string Name) group) =>
            [new("id", group.Id), new("name", group.Name), new("artist", artists.Value.GetValueOrDefault(group.Id))];
    }

    /// <summary>A station, by its name or else its id.</summary>
    public (uint Id, string Name) ChooseStation(string text, Listing listing)
    {
        if (text.Contains("://", StringComparison.Ordinal))
        {
            throw CommandException.Usage("A station is chosen by its name; its URL goes in a [[station]] of the agent's settings file.");
        }

        agent.NeedStations();
        var found = MatchGroups([.. TextsOf(Jb.StationName)], [text], artists: new(() => []));
        if (TheOne(found, station => station.Name, text) is [var only])
        {
            return only;
        }

        listing.Table(found.Select(station => (Listing.Cell[])[new("id", station.Id), new("name", station.Name)]), whenEmpty: null);
        throw NotOne("station", text, found.Count, isCut: false);
    }

    private static MibColumn NameColumnOf(JbRequestKind kind) => kind switch
    {
        JbRequestKind.Album => Jb.AlbumName,
        JbRequestKind.Artist => Jb.ArtistName,
        JbRequestKind.Genre => Jb.GenreName,
        JbRequestKind.Year => Jb.YearName,
        _ => Jb.PlaylistName,
    };

    private static List<(uint Id, string Name)> MatchGroups(
        List<(uint Id, string Name)> all, string[] words, Lazy<Dictionary<uint, string>> artists)
    {
        var text = string.Join(' ', words);
        if (Ids(words) is [var id] && !all.Exists(group => group.Name == text))
        {
            return all.FindAll(group => group.Id == id);
        }

        var named = all.FindAll(group => Words.AllOccur(text, group.Name));
        if (named.Count > 0)
        {
            return named;
        }

        return all.FindAll(group => Words.AllOccur(text, $"{group.Name} {artists.Value.GetValueOrDefault(group.Id)}"));
    }

    // Among several matches, a whole name decides.
    private static List<T> TheOne<T>(List<T> found, Func<T, string> nameOf, string text) =>
        found.Count > 1 ? found.FindAll(each => nameOf(each).Equals(text, StringComparison.OrdinalIgnoreCase)) : found;

    private static CommandException NotOne(string kind, string text, int count, bool isCut) => CommandException.Failed(count == 0
        ? $"No {kind} matches \"{text}\"."
        : $"{(isCut ? "At least " : "")}{count} {kind}s match \"{text}\"; give an id, or more words.");

    private static uint[]? Ids(string[] words) => words.All(word => uint.TryParse(word, NumberStyles.None, null, out _))
        ? Array.ConvertAll(words, word => uint.Parse(word, CultureInfo.InvariantCulture))
        : null;

    private IEnumerable<(uint Id, string Name)> TextsOf(MibColumn column) => agent.Column(column).Select(row => (row.Index, row.Value.Text));

    private List<RemoteSong> WithIds(uint[] ids)
    {
        List<RemoteSong> songs = [.. Songs(ids)];
        if (ids.Except(songs.Select(song => song.Id)).ToList() is [var unknown, ..])
        {
            throw CommandException.Failed($"No song has the id {unknown}; `snmpjukebox search` finds ids.");
        }

        return songs;
    }

    private uint[]? AskAgentToSearch(string text)
    {
        var index = MibValues.FreshIndex();
        VarBind[] search = [Jb.SearchText.To(index, text), Jb.SearchStatus.To(index, RowStatus.CreateAndGo)];
        if (!agent.HasCompanion || agent.Manager.Set(search).Status != ErrorStatus.NoError)
        {
            return null;
        }

        uint[] found = [.. agent.Column(Jb.SearchResultSongId, index).Select(row => (uint)row.Value.Number)];
        agent.Manager.Set(Jb.SearchStatus.To(index, RowStatus.Destroy));
        return found;
    }

    private uint[] SearchTable(string text) => NameColumns
        .SelectMany(TextsOf)
        .GroupBy(row => row.Id, row => row.Name)
        .Where(names => Words.AllOccur(text, string.Join('\n', names)))
        .Select(names => names.Key)
        .Take(MostMatches)
        .ToArray();
}
