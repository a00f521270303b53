using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Playlists;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Core.Library.Text;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer;

/// <summary>Turns names of files, folders and playlists into tracks.</summary>
/// <param name="report">Gets a name that gives none, and why.</param>
internal sealed class TrackFinder(Action<string, string> report) : IDisposable
{
    private const int LargestList = 8 << 20;

    private static readonly LegacyText Legacy = LegacyText.Auto;

    private DirectoryInfo? _spool;

    public List<Track> Find(string name)
    {
        if (name == "-")
        {
            return [new Track(Spool(OpenInput()), "standard input")];
        }

        var folders = (Environment.GetEnvironmentVariable("AUDIOPATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return Expand(folders.Select(folder => Path.Combine(folder, name)).Prepend(name).FirstOrDefault(Path.Exists, name), isListed: false);
    }

    /// <summary>A file, or standard input, with a name on each line. A playlist's names start at its own folder.</summary>
    public List<Track> FindListed(string list) =>
        Directory.Exists(list) ? throw CommandException.Usage($"{list} is a folder, not a list; to play it, leave out --list.")
        : PlaylistFormats.IsNamed(list) ? Expand(list, isListed: false)
        : [.. UnicodeText.Lines(UnicodeText.ReadBytes(list == "-" ? Spool(OpenInput()) : list, LargestList), Legacy).Select(line => line.Trim()).Where(line => line is not ("" or "-" or ['#', ..])).SelectMany(Find)];

    public void Dispose() => Interlocked.Exchange(ref _spool, null)?.Delete(recursive: true);

    private static Stream OpenInput() =>
        Console.IsInputRedirected ? Console.OpenStandardInput() : throw CommandException.Usage("Standard input is a terminal; name a file to play, or pipe one in.");

    private static string WordsOf(Song? song) => song is null ? "" : $"{song.Tags.Artist} {song.Tags.Album} {song.Tags.Title}";

    private static Track TrackOf(Song song, string folder)
    {
        var path = Path.Join(folder, song.File.Path);
        var name = song.Part is null ? path : $"{path}: {song.Tags.Title}";
        return new Track(song.File.FullPath, name) { Tags = new(WordsOf(song)), Excerpt = song.Excerpt };
    }

    private List<Track> Expand(string path, bool isListed)
    {
        try
        {
            if (Directory.Exists(path))
            {
                return InFolder(path);
            }

            // A playlist within a playlist could name itself.
            if (PlaylistFormats.IsNamed(path) && !isListed)
            {
                return [.. PlaylistFormats.Read(path, Legacy).SelectMany(line => InLine(line, Path.GetDirectoryName(path) ?? ""))];
            }

            using var file = RawPath.OpenRead(path);
            var fullPath = file.CanSeek ? Path.GetFullPath(path) : Spool(file);
            return [new Track(fullPath, PathText.Readable(path, Legacy)) { Tags = new(() => WordsOf(TrialScan.OfFile(fullPath, Legacy))) }];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            report(PathText.Readable(path, Legacy), BadAudioException.ReasonFor(exception));
            return [];
        }
    }

    private List<Track> InLine(PlaylistLine line, string home)
    {
        if (line.IsStream)
        {
            report(line.Text, "it is a stream's address, and only files are played");
            return [];
        }

        return Expand(ListedFile.Find(line, home) ?? Path.Combine(home, line.Text), isListed: true);
    }

    private List<Track> InFolder(string folder)
    {
        var (catalogue, skipped) = TrialScan.Of([Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))], Legacy, _ => { });
        foreach (var (file, reason) in skipped)
        {
            report(Path.Join(folder, file.Path), reason);
        }

        if (catalogue.Songs.Count + skipped.Count == 0)
        {
            report(folder, "it holds no music");
        }

        // The tracks of images get the last ids, and so are out of their places.
        var songs = catalogue.Songs.Select(row => row.Song).OrderBy(song => song.File, Comparer<MusicFile>.Create((one, other) => one.ComparePath(other)));
        return [.. songs.Select(song => TrackOf(song, folder))];
    }

    // The decoders seek, which a pipe cannot.
    private string Spool(Stream source)
    {
        var path = Path.Join((_spool ??= Directory.CreateTempSubdirectory("snmpjukebox-")).FullName, Path.GetRandomFileName());
        using var copy = File.Create(path);
        source.CopyTo(copy);
        return path;
    }
}
