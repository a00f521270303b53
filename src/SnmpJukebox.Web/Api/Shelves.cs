using System.Runtime.CompilerServices;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Web.Api;

/// <summary>A catalogue in the orders in which people browse it. Each is made when first wanted, and goes with the catalogue.</summary>
internal sealed class Shelves(Catalogue catalogue)
{
    private static readonly ConditionalWeakTable<Catalogue, Shelves> Made = [];

    private readonly Dictionary<GroupKind, Lazy<SongGroup[]>> _byName = Enum.GetValues<GroupKind>().ToDictionary(
        kind => kind, kind => new Lazy<SongGroup[]>(() => [.. catalogue.Groups(kind).OrderBy(group => new TagText(group.Name).Ascii, StringComparer.OrdinalIgnoreCase)]));

    private readonly Lazy<Song[]> _newestFirst = new(() => [.. catalogue.Songs.Select(row => row.Song).OrderByDescending(song => song.Added)]);
    private readonly Lazy<FolderTree> _folders = new(() => new FolderTree(catalogue));

    public Song[] NewestFirst => _newestFirst.Value;

    public FolderTree Folders => _folders.Value;

    public static Shelves Of(Catalogue catalogue) => Made.GetValue(catalogue, each => new Shelves(each));

    public SongGroup[] ByName(GroupKind kind) => _byName[kind].Value;

    /// <summary>Makes the slow ones ahead of the first tap.</summary>
    public void Prepare() => _ = (NewestFirst, Folders, ByName(GroupKind.Album), ByName(GroupKind.Artist));
}
