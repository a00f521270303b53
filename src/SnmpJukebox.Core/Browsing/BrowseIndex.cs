using System.Runtime.CompilerServices;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Browsing;

/// <summary>A catalogue in the orders in which people browse it. Each is made when first wanted, and goes with the catalogue.</summary>
internal sealed class BrowseIndex(Catalogue catalogue)
{
    private static readonly ConditionalWeakTable<Catalogue, BrowseIndex> Made = [];

    private readonly Dictionary<GroupKind, Lazy<SongGroup[]>> _byName =
        Enum.GetValues<GroupKind>().ToDictionary(kind => kind, kind => new Lazy<SongGroup[]>(() => SortByName(catalogue, kind)));

    private readonly Lazy<Song[]> _newestFirst = new(() => SortNewestFirst(catalogue));
    private readonly Lazy<FolderTree> _folders = new(() => new FolderTree(catalogue));
    private readonly Lazy<Discography> _discography = new(() => new Discography(catalogue, Of(catalogue).ByName(GroupKind.Album)));
    private readonly ConditionalWeakTable<SongGroup[], string[]> _foldedNames = [];
    private readonly ConditionalWeakTable<PlayQueue, double[]> _ends = [];

    public Song[] NewestFirst => _newestFirst.Value;

    public FolderTree Folders => _folders.Value;

    public Discography Discography => _discography.Value;

    public static string FilingName(SongGroup group) => group.SortName is "" ? group.Name : group.SortName;

    public static BrowseIndex Of(Catalogue catalogue) => Made.GetValue(catalogue, each => new BrowseIndex(each));

    public SongGroup[] ByName(GroupKind kind) => _byName[kind].Value;

    /// <summary>The groups whose name, with an album's artist, holds all the words. Those that begin with the first come first.</summary>
    public List<SongGroup> Search(GroupKind kind, string text)
    {
        var words = new SearchQuery(SearchQuery.Fold(text)).Words;
        if (words.Length == 0)
        {
            return [];
        }

        var matches = ByName(kind)
            .Zip(FoldedNames(kind), (group, name) => (Group: group, Name: name))
            .Where(row => words.All(row.Name.Contains))
            .OrderByDescending(row => row.Name.StartsWith(words[0], StringComparison.Ordinal));
        return [.. matches.Select(row => row.Group)];
    }

    /// <summary>By place, the second at which each entry ends, counted from the beginning of the first one's song.</summary>
    public double[] EndsIn(PlayQueue queue) => _ends.GetValue(queue, AddUpLengths);

    /// <summary>Makes the slow ones ahead of the first tap.</summary>
    public void Prepare()
    {
        _ = NewestFirst;
        _ = Folders;
        _ = FoldedNames(GroupKind.Album);
        _ = FoldedNames(GroupKind.Artist);
    }

    /// <summary>Likewise, for someone who browses only by artist, album, genre and year.</summary>
    public void PrepareGroups()
    {
        _ = Discography;
        _ = FoldedNames(GroupKind.Album);
        _ = FoldedNames(GroupKind.Artist);
    }

    private static SongGroup[] SortByName(Catalogue catalogue, GroupKind kind) => catalogue.Groups(kind)
        .OrderBy(group => new TagText(FilingName(group)).Ascii, StringComparer.OrdinalIgnoreCase)
        .ToArray();

    private static Song[] SortNewestFirst(Catalogue catalogue) => catalogue.Songs
        .Select(row => row.Song)
        .OrderByDescending(song => song.Added)
        .ToArray();

    private string[] FoldedNames(GroupKind kind) =>
        _foldedNames.GetValue(ByName(kind), groups => Array.ConvertAll(groups, group => SearchQuery.Fold($"{group.Name} {group.Detail}")));

    private double[] AddUpLengths(PlayQueue queue)
    {
        var ends = new double[queue.Entries.Count];
        var total = TimeSpan.Zero;
        foreach (var (place, entry) in queue.Entries.Index())
        {
            var length = catalogue.Find(entry.SongId)?.Duration ?? TimeSpan.Zero;
            total += entry.Limit < length ? entry.Limit.Value : length;

            // A song that was interrupted goes on from where it was.
            total -= place > 0 ? entry.Position : TimeSpan.Zero;
            ends[place] = total.TotalSeconds;
        }

        return ends;
    }
}
