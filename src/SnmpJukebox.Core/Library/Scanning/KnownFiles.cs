using SnmpJukebox.Core.Library.Playlists;

namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>All that scans have found so far, in step with the store. One thread at a time uses it.</summary>
internal sealed class KnownFiles
{
    /// <summary>Playlist files are numbered above this, and stored playlists up to it.</summary>
    public const uint PlaylistFileBase = 1_000_000;

    private readonly ILibraryStore _store;
    private readonly List<Song> _songs = [];
    private readonly Dictionary<MusicFile, SkippedFile> _skipped = [];
    private readonly Dictionary<MusicFile, PlaylistFile> _playlists = [];
    private readonly Dictionary<MusicFile, SheetFile> _sheets = [];
    private readonly GroupIds _groupIds;

    public KnownFiles(ILibraryStore store)
    {
        var stored = store.Load();
        (_store, _groupIds) = (store, new GroupIds(stored.GroupIds));
        Apply(stored);
    }

    /// <summary>In order of id, the hidden ones too. None is ever deleted, so no id comes round again.</summary>
    public IReadOnlyList<Song> Songs => _songs;

    public IReadOnlyDictionary<MusicFile, SkippedFile> Skipped => _skipped;

    public IReadOnlyDictionary<MusicFile, PlaylistFile> Playlists => _playlists;

    public IReadOnlyDictionary<MusicFile, SheetFile> Sheets => _sheets;

    /// <summary>Rises with each change that shows in a catalogue.</summary>
    public long Version { get; private set; }

    public uint LastId => _songs.Count == 0 ? 0 : _songs[^1].Id;

    public Catalogue ToCatalogue(IReadOnlyList<string> folders)
    {
        var songs = _songs.FindAll(song => song.IsPresent && folders.Contains(song.File.Folder));
        HashSet<uint> imageIds = [.. songs.Where(song => song.Part is not null).Select(song => song.Part!.ImageId)];
        var images = songs.FindAll(song => imageIds.Contains(song.Id));
        songs.RemoveAll(song => imageIds.Contains(song.Id));
        var resolver = new PlaylistResolver(songs, folders, _sheets.Values);
        var catalogue = new Catalogue(songs, images, _groupIds, _playlists.Values.Where(playlist => folders.Contains(playlist.File.Folder))
            .OrderBy(playlist => playlist.File.Path, StringComparer.Ordinal)
            .Select(playlist => resolver.Resolve(playlist, PlaylistFileBase + _groupIds.Of(GroupKind.PlaylistFile, playlist.File.Key))));
        Save(new LibraryChange { GroupIds = _groupIds.Unsaved });
        _groupIds.Unsaved.Clear();
        return catalogue;
    }

    public void Save(LibraryChange change)
    {
        if (!change.IsEmpty)
        {
            _store.Save(change);
            Version += change.Songs.Count + change.Playlists.Count + change.Sheets.Count;
            Version += change.Forgotten.Count(file => _playlists.ContainsKey(file) || _sheets.ContainsKey(file));
            Apply(change);
        }
    }

    private void Apply(LibraryChange change)
    {
        foreach (var song in change.Songs)
        {
            if ((song.Id > LastId ? ~_songs.Count : _songs.PlaceOf(song.Id, each => each.Id)) is var place && place >= 0)
            {
                _songs[place] = song;
            }
            else
            {
                _songs.Insert(~place, song);
            }
        }

        change.Skipped.ToList().ForEach(skipped => _skipped[skipped.File] = skipped);
        change.Playlists.ToList().ForEach(playlist => _playlists[playlist.File] = playlist);
        change.Sheets.ToList().ForEach(sheet => _sheets[sheet.File] = sheet);
        foreach (var file in change.Forgotten)
        {
            _sheets.Remove(file);
            _skipped.Remove(file);
            _playlists.Remove(file);
        }
    }
}
