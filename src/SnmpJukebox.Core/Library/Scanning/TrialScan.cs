using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>What an agent would list, found without storing anything.</summary>
public sealed record TrialScan(Catalogue Catalogue, IReadOnlyList<SkippedFile> Skipped)
{
    public static TrialScan Of(IReadOnlyList<string> folders, LegacyText legacyText, Action<ScanProgress> report) =>
        Of(folders, legacyText, excludePatterns: [], report);

    internal static TrialScan Of(
        IReadOnlyList<string> folders, LegacyText legacyText, IReadOnlyList<string> excludePatterns, Action<ScanProgress> report)
    {
        var known = new KnownFiles(new NoStore());
        var reader = new SongReader(legacyText);
        var walk = new FolderWalk(ScanScope.Whole(folders), reader.Reading, excluded: [], excludePatterns, CancellationToken.None);
        var skipped = new Scan(known, folders, reader, TimeProvider.System, report, CancellationToken.None).Run(walk);
        return new TrialScan(known.ToCatalogue(folders), skipped);
    }

    /// <summary>Null for a file that a scan would skip.</summary>
    public static Song? OfFile(string path, LegacyText legacyText) =>
        new SongReader(legacyText).Read(new FoundFile(new MusicFile(Path.GetDirectoryName(path) ?? "", Path.GetFileName(path)), default)).Song;

    private sealed class NoStore : ILibraryStore
    {
        public LibraryChange Load() => new();

        public void Save(LibraryChange change)
        {
        }
    }
}
