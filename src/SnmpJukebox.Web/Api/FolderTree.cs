using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Web.Api;

internal sealed record Folder(uint Id, string Name, Folder? Parent)
{
    public List<Folder> Folders { get; } = [];

    public List<Song> Songs { get; } = [];

    public int SongsWithin { get; set; }

    public TimeSpan DurationWithin { get; set; }

    /// <summary>Its own, and then those of each folder within it.</summary>
    public IEnumerable<Song> AllSongs() => Songs.Concat(Folders.SelectMany(inner => inner.AllSongs()));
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
        foreach (var row in catalogue.Songs)
        {
            var folder = FindOrAdd(ParentOf(row.Song.File.Path), byPath);
            AddSong(folder, row.Song);
        }

        foreach (var folder in _byId.Values)
        {
            Sort(folder);
        }
    }

    public Folder? Find(uint id) => _byId.GetValueOrDefault(id);

    private static ReadOnlySpan<char> ParentOf(ReadOnlySpan<char> path) => path[..Math.Max(0, path.LastIndexOf('/'))];

    private static void AddSong(Folder own, Song song)
    {
        own.Songs.Add(song);
        for (var folder = own; folder is not null; folder = folder.Parent)
        {
            folder.SongsWithin++;
            folder.DurationWithin += song.Duration;
        }
    }

    private static void Sort(Folder folder)
    {
        folder.Folders.Sort((one, other) => StringComparer.OrdinalIgnoreCase.Compare(one.Name, other.Name));

        var keys = CollectionsMarshal.AsSpan(folder.Songs.ConvertAll(SortKey));
        keys.Sort(CollectionsMarshal.AsSpan(folder.Songs), StringComparer.OrdinalIgnoreCase);
    }

    // The tracks of an image share a path.
    private static string SortKey(Song song) => song.Part is null ? song.File.Path : $"{song.File.Path}\0{song.Part.Number:D7}";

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
