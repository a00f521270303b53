using SnmpJukebox.Core.Library.Images;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>
/// The last step of a scan: it reads the CUE sheets that changed, and lists the tracks of each image. A sheet and its image
/// may change in different scans, so the tracks are worked out from all that is known.
/// </summary>
internal sealed class ImageScan(KnownFiles known, LegacyText legacyText, DateTime now)
{
    private const int BatchSize = 500;

    private readonly List<SkippedFile> _skipped = [];

    /// <returns>The sheets in the walk that are of no use, and why.</returns>
    public List<SkippedFile> Run(FolderWalk walk)
    {
        ReadSheets(walk);
        var images = InSheets(walk.Scope)
            .Concat(Embedded())
            .OrderBy(image => image.Match)
            .DistinctBy(image => image.Whole.Id)
            .Where(image => image.HasSeveralTracks)
            .OrderBy(image => image.Whole.Id);
        foreach (var batch in Changes(images).Chunk(BatchSize))
        {
            known.Save(new LibraryChange { Songs = batch });
        }

        return _skipped;
    }

    private void ReadSheets(FolderWalk walk)
    {
        var found = walk.Files.FindAll(file => SheetFile.IsNamed(file.File.ExactPath));
        var changed = found.Where(sheet => known.Sheets.GetValueOrDefault(sheet.File)?.Stamp != sheet.Stamp || walk.Scope.Written.Contains(sheet.File));
        var gone = known.Sheets.Keys.Where(walk.Scope.Contains).Except(found.Select(sheet => sheet.File));
        known.Save(new LibraryChange { Sheets = [.. changed.Select(TryRead).OfType<SheetFile>()], Forgotten = [.. gone] });
    }

    // What was known of a sheet stays while it cannot be read.
    private SheetFile? TryRead(FoundFile found)
    {
        try
        {
            // A FIFO has no size either, and must not be opened.
            var bytes = found.Stamp.Size == 0 ? [] : UnicodeText.ReadBytes(found.File.FullPath, CueSheet.LargestText);
            return new SheetFile(found.File, found.Stamp, string.Join('\n', UnicodeText.Lines(bytes, legacyText)).Replace('\0', ' '));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            _skipped.Add(SkippedFile.For(found.File, exception));
            return null;
        }
    }

    private List<Image> InSheets(ScanScope scope)
    {
        var finder = new ImageFinder(known.Songs.Where(song => song.IsPresent && song.Part is null));
        List<Image> images = [];
        foreach (var file in known.Sheets.Values.OrderBy(file => file.File.Path, StringComparer.Ordinal))
        {
            var sheet = CueSheetParser.Parse(file.Text);
            List<Image> found = [.. ImagesOf(sheet, file.File, finder)];
            images.AddRange(found);
            if (found.Count == 0 && scope.Contains(file.File))
            {
                var reason = sheet.Tracks.Count == 0 ? "it is a CUE sheet with no audio track" : "it is a CUE sheet whose music is not there";
                _skipped.Add(new SkippedFile(file.File, reason));
            }
        }

        return images;
    }

    private static IEnumerable<Image> ImagesOf(CueSheet sheet, MusicFile place, ImageFinder finder)
    {
        var files = sheet.Tracks.ToLookup(track => track.FileName);
        foreach (var tracks in files)
        {
            if (finder.Find(place, tracks.Key, isOnlyFile: files.Count == 1) is var (whole, match)
                && Image.Of(whole, sheet, [.. tracks], match) is { } image)
            {
                yield return image;
            }
        }
    }

    // Each file of a split album may still carry the sheet of the whole disc, which then does not fit it.
    private IEnumerable<Image> Embedded()
    {
        foreach (var song in known.Songs.Where(song => song.IsPresent && song.EmbeddedSheet is not null))
        {
            var sheet = CueSheetParser.Parse(song.EmbeddedSheet!);
            var isOfOneFile = sheet.Tracks.DistinctBy(track => track.FileName).Count() == 1;
            if (isOfOneFile && Image.Of(song, sheet, sheet.Tracks, ImageMatch.Embedded) is { } image)
            {
                yield return image;
            }
        }
    }

    private List<Song> Changes(IEnumerable<Image> images)
    {
        var unclaimed = known.Songs.Where(song => song.Part is not null).ToDictionary(song => (song.Part!.ImageId, song.Part.Number));
        var room = Catalogue.MostSongs - known.Songs.Count(song => song.IsPresent && song.Part is null);
        var lastId = known.LastId;
        var pool = new TagPool();
        List<Song> changes = [];
        foreach (var tracks in images.Select(image => image.Songs(pool).ToList()))
        {
            // In a full library an image stays one song.
            if (tracks.Count - 1 > room)
            {
                continue;
            }

            room -= tracks.Count - 1;
            foreach (var track in tracks)
            {
                unclaimed.Remove((track.Part!.ImageId, track.Part.Number), out var former);
                var listed = track with { Id = former?.Id ?? ++lastId, Added = former?.Added ?? now };
                if (listed != former)
                {
                    changes.Add(listed);
                }
            }
        }

        changes.AddRange(unclaimed.Values.Where(song => song.IsPresent).Select(song => song with { IsPresent = false }));
        return changes;
    }
}
