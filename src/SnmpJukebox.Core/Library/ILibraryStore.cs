namespace SnmpJukebox.Core.Library;

/// <summary>What a step of a scan has found. It is stored whole or not at all.</summary>
internal sealed record LibraryChange
{
    public IReadOnlyCollection<Song> Songs { get; init; } = [];

    public IReadOnlyCollection<SkippedFile> Skipped { get; init; } = [];

    public IReadOnlyCollection<PlaylistFile> Playlists { get; init; } = [];

    public IReadOnlyCollection<SheetFile> Sheets { get; init; } = [];

    public IReadOnlyCollection<GroupId> GroupIds { get; init; } = [];

    /// <summary>Skipped files, playlists and sheets that are that no longer.</summary>
    public IReadOnlyCollection<MusicFile> Forgotten { get; init; } = [];

    public bool IsEmpty => Songs.Count + Skipped.Count + Playlists.Count + Sheets.Count + GroupIds.Count + Forgotten.Count == 0;
}

/// <summary>Keeps what scans have found.</summary>
internal interface ILibraryStore
{
    /// <summary>Everything, with the songs in order of id.</summary>
    LibraryChange Load();

    void Save(LibraryChange change);
}
