using System.Runtime.CompilerServices;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Web.Api;

/// <summary>A catalogue in the orders in which people browse it. Each is made when first wanted, and goes with the catalogue.</summary>
internal sealed class BrowseIndex(Catalogue catalogue)
{
    private static readonly ConditionalWeakTable<Catalogue, BrowseIndex> Made = [];

    private readonly Dictionary<GroupKind, Lazy<SongGroup[]>> _byName =
        Enum.GetValues<GroupKind>().ToDictionary(kind => kind, kind => new Lazy<SongGroup[]>(() => SortByName(catalogue, kind)));

    private readonly Lazy<Song[]> _newestFirst = new(() => SortNewestFirst(catalogue));
    private readonly Lazy<FolderTree> _folders = new(() => new FolderTree(catalogue));

    public Song[] NewestFirst => _newestFirst.Value;

    public FolderTree Folders => _folders.Value;

    public static BrowseIndex Of(Catalogue catalogue) => Made.GetValue(catalogue, each => new BrowseIndex(each));

    public SongGroup[] ByName(GroupKind kind) => _byName[kind].Value;

    /// <summary>Makes the slow ones ahead of the first tap.</summary>
    public void Prepare()
    {
        _ = NewestFirst;
        _ = Folders;
        _ = ByName(GroupKind.Album);
        _ = ByName(GroupKind.Artist);
    }

    private static SongGroup[] SortByName(Catalogue catalogue, GroupKind kind) => catalogue.Groups(kind)
        .OrderBy(group => new TagText(group.SortName is "" ? group.Name : group.SortName).Ascii, StringComparer.OrdinalIgnoreCase)
        .ToArray();

    private static Song[] SortNewestFirst(Catalogue catalogue) => catalogue.Songs
        .Select(row => row.Song)
        .OrderByDescending(song => song.Added)
        .ToArray();
}
