using System.Security.Cryptography;
using System.Text;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Web.Api;

internal sealed class Folder(uint id, string name, Folder? parent)
{
    private readonly List<Song> _songs = [];

    public uint Id => id;

    public string Name => name;

    public Folder? Parent => parent;

    public List<Folder> Folders { get; } = [];

    /// <summary>By name. They are sorted when first wanted, since most folders are never opened.</summary>
    public Song[] Songs => field ??= [.. _songs.OrderBy(SortKey, StringComparer.OrdinalIgnoreCase)];

    public int SongsWithin { get; private set; }

    public TimeSpan DurationWithin { get; private set; }

    /// <summary>Its own, and then those of each folder within it.</summary>
    public IEnumerable<Song> AllSongs() => Songs.Concat(Folders.SelectMany(inner => inner.AllSongs()));

    public void Add(Song song)
    {
        _songs.Add(song);
        for (var folder = this; folder is not null; folder = folder.Parent)
        {
            folder.SongsWithin++;
            folder.DurationWithin += song.Duration;
        }
    }

    // The tracks of an image share a path.
    private static string SortKey(Song song) => song.Part is null ? song.File.Path : $"{song.File.Path}\0{song.Part.Number:D7}";
}

/// <summary>
/// The folders that hold songs, with all music folders laid over each other as folder 0. They go by ids, so that no request names a path.
/// </summary>
internal sealed class FolderTree
{
    private readonly Dictionary<uint, Folder> _byId = [];

    public FolderTree(Catalogue catalogue)
    {
        var top = new Folder(0, "", null);
        _byId[top.Id] = top;
        var byPath = new Dictionary<string, Folder> { [""] = top };
        var folder = top;
        ReadOnlySpan<byte> lastParent = [];
        foreach (var song in catalogue.Songs.Select(row => row.Song))
        {
            // Neighbours mostly share their folder, so a path is decoded only where that changes.
            var parent = ParentOf(song.File.Utf8Path);
            if (!parent.SequenceEqual(lastParent))
            {
                folder = FindOrAdd(ParentOf(song.File.Path), byPath);
                lastParent = parent;
            }

            folder.Add(song);
        }

        foreach (var each in _byId.Values)
        {
            each.Folders.Sort((one, other) => StringComparer.OrdinalIgnoreCase.Compare(one.Name, other.Name));
        }
    }

    public Folder? Find(uint id) => _byId.GetValueOrDefault(id);

    private static ReadOnlySpan<char> ParentOf(ReadOnlySpan<char> path) => path[..Math.Max(0, path.LastIndexOf('/'))];

    private static ReadOnlySpan<byte> ParentOf(ReadOnlySpan<byte> path) => path[..Math.Max(0, path.LastIndexOf((byte)'/'))];

    private Folder FindOrAdd(ReadOnlySpan<char> path, Dictionary<string, Folder> byPath)
    {
        if (byPath.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(path, out var known))
        {
            return known;
        }

        var parent = FindOrAdd(ParentOf(path), byPath);
        var wholePath = path.ToString();
        var name = wholePath[(wholePath.LastIndexOf('/') + 1)..];
        var folder = new Folder(FreeId(wholePath), name, parent);
        parent.Folders.Add(folder);
        byPath[wholePath] = folder;
        _byId[folder.Id] = folder;
        return folder;
    }

    // From the path, so that an id outlives a scan.
    private uint FreeId(string path)
    {
        var id = BitConverter.ToUInt32(SHA256.HashData(Encoding.UTF8.GetBytes(path)));
        while (_byId.ContainsKey(id))
        {
            id++;
        }

        return id;
    }
}
