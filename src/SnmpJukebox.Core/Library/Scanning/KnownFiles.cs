namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>All that scans have found so far, in step with the store. One thread at a time uses it.</summary>
internal sealed class KnownFiles(ILibraryStore store)
{
    private static readonly Comparer<Song> ById = Comparer<Song>.Create((left, right) => left.Id.CompareTo(right.Id));

    private readonly List<Song> _songs = store.LoadSongs();
    private readonly Dictionary<MusicFile, SkippedFile> _skipped = store.LoadSkipped().ToDictionary(skipped => skipped.File);

    /// <summary>In order of id, the hidden ones too. None is ever deleted, so no id comes round again.</summary>
    public IReadOnlyList<Song> Songs => _songs;

    public IReadOnlyDictionary<MusicFile, SkippedFile> Skipped => _skipped;

    /// <summary>Rises with each change to the songs.</summary>
    public long Version { get; private set; }

    public uint LastId => _songs.Count == 0 ? 0 : _songs[^1].Id;

    public Catalogue ToCatalogue(IReadOnlyList<string> folders) => new(_songs.FindAll(song => song.IsPresent && folders.Contains(song.File.Folder)));

    public void Save(IReadOnlyCollection<Song> songs, IReadOnlyCollection<SkippedFile> skipped, IReadOnlyCollection<MusicFile> noLongerSkipped)
    {
        if (songs.Count + skipped.Count + noLongerSkipped.Count == 0)
        {
            return;
        }

        store.Save(songs, skipped, noLongerSkipped);
        Version += songs.Count;
        foreach (var song in songs)
        {
            if (_songs.BinarySearch(song, ById) is var position && position >= 0)
            {
                _songs[position] = song;
            }
            else
            {
                _songs.Insert(~position, song);
            }
        }

        foreach (var file in skipped)
        {
            _skipped[file.File] = file;
        }

        foreach (var file in noLongerSkipped)
        {
            _skipped.Remove(file);
        }
    }
}
