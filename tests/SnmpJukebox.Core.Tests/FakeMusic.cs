using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Core.Library.Text;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Tests;

/// <summary>A music folder to fill and rearrange. Each scan starts from the database, as after a restart.</summary>
internal sealed class FakeMusic : IDisposable
{
    private readonly TempFolder _folder = new();

    public string Root => _folder.Subfolder("music");

    public LegacyText LegacyText { get; set; } = LegacyText.Auto;

    public IReadOnlyList<SkippedFile> Skipped { get; private set; } = [];

    public IReadOnlyList<string> ExcludePatterns { get; set; } = [];

    /// <summary>As of the last scan.</summary>
    public IReadOnlyList<SongGroup> Playlists { get; private set; } = [];

    public int FilesOpened { get; private set; }

    public string this[string path] => _folder["music/" + path];

    /// <param name="recording">Files with the same number have the same audio.</param>
    public FakeMusic Add(string path, int recording, params string[] tags) => Add(path, [.. tags.Length > 0 ? Id3.V23(tags) : [], .. Media.SilentMp3(frames: 50, recording)]);

    public FakeMusic Add(string path, byte[] content)
    {
        File.WriteAllBytes(this[path], content);
        return this;
    }

    public FakeMusic AddText(string path, string text) => Add(path, System.Text.Encoding.UTF8.GetBytes(text));

    public FakeMusic Move(string from, string to)
    {
        Directory.Move(this[from], this[to]);
        return this;
    }

    /// <summary>The songs as "id=path".</summary>
    public string Ids(string within = "") => string.Join(' ', Scan(within: within).Select(song => $"{song.Id}={song.File.Path}"));

    public List<Song> Scan(Action<ScanProgress>? report = null, string within = "", CancellationToken stopping = default)
    {
        File.AppendAllBytes(_folder["test.db"], []);
        using var database = Database.Open(_folder["test.db"], Schema.Steps);
        var (known, reader) = (new KnownFiles(new LibraryStore(database)), new SongReader(LegacyText));
        var walk = new FolderWalk(new ScanScope([new MusicFile(Root, within)]), reader.Reading, [], ExcludePatterns, stopping);
        Skipped = new Scan(known, [Root], reader, TimeProvider.System, Note, stopping).Run(walk);
        var catalogue = new KnownFiles(new LibraryStore(database)).ToCatalogue([Root]);
        Playlists = catalogue.Groups(GroupKind.PlaylistFile);
        return [.. catalogue.Songs.Select(row => row.Song)];

        void Note(ScanProgress progress)
        {
            FilesOpened = progress.Done;
            report?.Invoke(progress);
        }
    }

    // .NET cannot delete a name that is not UTF-8.
    public void Dispose()
    {
        Tool.Run("rm", "-r", Root).Succeeded();
        _folder.Dispose();
    }
}
