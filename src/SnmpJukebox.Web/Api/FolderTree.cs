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
}

/// <summary>The folders that hold songs, with all music folders laid over each other as folder 0. They go by ids, so that no request names a path.</summary>
internal sealed class FolderTree
{
    private readonly Dictionary<uint, Folder> _byId = new() { [0] = new Folder(0, "", null) };

    public FolderTree(Catalogue catalogue)
    {
        var byPath = new Dictionary<string, Folder> { [""] = _byId[0] }.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var song in catalogue.Songs.Select(row => row.Song))
        {
            var own = Holding(song.File.Path, byPath);
            own.Songs.Add(song);
            for (var folder = own; folder is not null; folder = folder.Parent)
            {
                folder.SongsWithin++;
            }
        }

        foreach (var folder in _byId.Values)
        {
            folder.Folders.Sort((one, other) => StringComparer.OrdinalIgnoreCase.Compare(one.Name, other.Name));
            CollectionsMarshal.AsSpan(folder.Songs.ConvertAll(song => song.File.Path)).Sort(CollectionsMarshal.AsSpan(folder.Songs), StringComparer.OrdinalIgnoreCase);
        }
    }

    public Folder? Find(uint id) => _byId.GetValueOrDefault(id);

    private Folder Holding(ReadOnlySpan<char> file, Dictionary<string, Folder>.AlternateLookup<ReadOnlySpan<char>> byPath)
    {
        var path = file[..Math.Max(0, file.LastIndexOf('/'))];
        if (!byPath.TryGetValue(path, out var folder))
        {
            // From the path, so that an id outlives a scan.
            var (parent, id) = (Holding(path, byPath), BitConverter.ToUInt32(SHA256.HashData(Encoding.UTF8.GetBytes(path.ToString()))));
            while (_byId.ContainsKey(id))
            {
                id++;
            }

            parent.Folders.Add(byPath[path] = _byId[id] = folder = new Folder(id, path[(path.LastIndexOf('/') + 1)..].ToString(), parent));
        }

        return folder;
    }
}
