using SnmpJukebox.Core.Library.Images;

namespace SnmpJukebox.Core.Library.Playlists;

/// <summary>The paths by which other players name the music of a CUE sheet: "disc.cue", and MPD's "disc.cue/track0002".</summary>
internal static class SheetNames
{
    /// <param name="byFile">The listed songs of each file, in order.</param>
    public static IEnumerable<(MusicFile Name, Song Song)> Of(IEnumerable<SheetFile> sheets, ILookup<MusicFile, Song> byFile)
    {
        var finder = new ImageFinder(byFile.Select(file => file.First()));
        foreach (var sheet in sheets)
        {
            List<Song> songs = [.. FilesOf(sheet, finder).SelectMany(file => byFile[file])];
            foreach (var name in songs.Select(song => (sheet.File, song)).Concat(Numbered(sheet.File, songs)))
            {
                yield return name;
            }
        }

        // For a sheet inside the image, MPD puts the track beneath the image.
        foreach (var name in byFile.Where(file => file.First().Part is not null).SelectMany(image => Numbered(image.Key, image)))
        {
            yield return name;
        }
    }

    // A file that was only guessed at counts if it was cut into tracks.
    private static IEnumerable<MusicFile> FilesOf(SheetFile sheet, ImageFinder finder)
    {
        List<string> names = [.. CueSheetParser.Parse(sheet.Text).Tracks.Select(track => track.FileName).Distinct()];
        foreach (var name in names)
        {
            if (finder.Find(sheet.File, name, isOnlyFile: names.Count == 1) is var (song, match)
                && (song.Part is not null || match <= ImageMatch.ByNameInAnotherFormat))
            {
                yield return song.File;
            }
        }
    }

    private static IEnumerable<(MusicFile Name, Song Song)> Numbered(MusicFile parent, IEnumerable<Song> songs) =>
        songs.Select((song, place) => (parent.Child($"track{place + 1:0000}"), song));
}
