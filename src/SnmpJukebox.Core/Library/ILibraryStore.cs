namespace SnmpJukebox.Core.Library;

/// <summary>Keeps what scans have found. Each save is all or nothing.</summary>
internal interface ILibraryStore
{
    /// <summary>Every song ever listed, in order of id.</summary>
    List<Song> LoadSongs();

    List<SkippedFile> LoadSkipped();

    void Save(IReadOnlyCollection<Song> songs, IReadOnlyCollection<SkippedFile> skipped, IReadOnlyCollection<MusicFile> noLongerSkipped);
}
