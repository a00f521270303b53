using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Core.Library.Text;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Tests.Naming;

/// <summary>A music folder and its database. Each catalogue is loaded from the database, as after a restart.</summary>
internal sealed class Shelf : IDisposable
{
    private readonly TempFolder _folder = new();
    private int _recordings;

    public Shelf() => File.WriteAllBytes(DatabasePath, []);

    public string Root => _folder.Subfolder("music");

    public string DatabasePath => _folder["test.db"];

    public string this[string path] => _folder["music/" + path];

    public static string Describe(Catalogue catalogue, GroupKind kind) => string.Join('|', catalogue.Groups(kind)
        .Select(group => $"{group.Id} {group.Name}: {string.Join(' ', group.Songs.Select(song => song.Id))}"));

    /// <param name="tags">ID3v2.3 frames, such as "TIT2=Title".</param>
    public Shelf Add(string path, params string[] tags) => Add(path, Id3.V23(tags));

    public Shelf Add(string path, byte[] tag)
    {
        _recordings++;
        File.WriteAllBytes(this[path], [.. tag, .. Media.SilentMp3(frames: 10, _recordings)]);
        return this;
    }

    public Catalogue Scan(string within = "")
    {
        using (var database = Database.Open(DatabasePath, Schema.Steps))
        {
            var known = new KnownFiles(new LibraryStore(database));
            var reader = new SongReader(LegacyText.Auto);
            var walk = new FolderWalk(new ScanScope([new MusicFile(Root, within)]), reader.Reading, [], CancellationToken.None);
            new Scan(known, [Root], reader, TimeProvider.System, _ => { }, CancellationToken.None).Run(walk);
            known.ToCatalogue([Root]);
        }

        return Load();
    }

    public Catalogue Load()
    {
        using var database = Database.Open(DatabasePath, Schema.Steps);
        return new KnownFiles(new LibraryStore(database)).ToCatalogue([Root]);
    }

    public string Search(SearchQuery query)
    {
        var catalogue = Scan();
        using var database = Database.Open(DatabasePath, Schema.Steps);
        return string.Join(' ', new SongSearch(new SearchIndex(database)).Find(query, catalogue).Select(song => song.Id));
    }

    public void Dispose() => _folder.Dispose();
}
