using Microsoft.Win32.SafeHandles;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Playlists;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Core.Library.Text;
using SnmpJukebox.Core.Stations.Receiving;
using SnmpJukebox.LocalPlayer.Sources;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer;

/// <summary>Turns names of files, folders, playlists and streams into tracks.</summary>
/// <param name="report">Gets a name that gives none, and why.</param>
/// <param name="keepsAllOfPipes">However long they are, since they are to play again.</param>
internal sealed class TrackFinder(Action<string, string> report, bool keepsAllOfPipes) : IDisposable
{
    private const int LargestList = 8 << 20;
    private const long MostKeptOfPipe = 1L << 30;

    private static readonly LegacyText Legacy = LegacyText.Auto;

    private DirectoryInfo? _spool;

    /// <summary>False where a pipe could hold up the commands, or be their own input.</summary>
    public bool TakesPipes { get; init; } = true;

    public List<Track> Find(string name)
    {
        if (name == "-" && TakesPipes)
        {
            return [OfInput()];
        }

        if (PlaylistUrl.IsStream(name) && !Path.Exists(name))
        {
            return AtUrl(name);
        }

        var audioPath = Environment.GetEnvironmentVariable("AUDIOPATH") ?? "";
        var folders = audioPath.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        var places = folders.Select(folder => Path.Combine(folder, name)).Prepend(name);
        return Expand(places.FirstOrDefault(Path.Exists, name), isListed: false);
    }

    /// <summary>A file, or standard input, with a name on each line. A playlist's names start at its own folder.</summary>
    public List<Track> FindListed(string list)
    {
        if (Directory.Exists(list))
        {
            throw CommandException.Usage($"{list} is a folder, not a list; to play it, leave out --list.");
        }

        if (PlaylistFormats.IsNamed(list))
        {
            return Expand(list, isListed: false);
        }

        var bytes = UnicodeText.ReadBytes(list == "-" ? CopyOfInput() : list, LargestList);
        var lines = UnicodeText.Lines(bytes, Legacy).Select(line => line.Trim());
        return [.. lines.Where(line => line is not ("" or "-" or ['#', ..])).SelectMany(Find)];
    }

    public void Dispose() => Interlocked.Exchange(ref _spool, null)?.Delete(recursive: true);

    private static Stream OpenInput() => Console.IsInputRedirected
        ? Console.OpenStandardInput()
        : throw CommandException.Usage("Standard input is a terminal; name a file to play, or pipe one in.");

    private static bool IsInputAFile()
    {
        if (OperatingSystem.IsWindows())
        {
            return false;
        }

        using var handle = new SafeFileHandle(0, ownsHandle: false);
        using var input = new FileStream(handle, FileAccess.Read, bufferSize: 0);
        return input.CanSeek && input.Length > 0;
    }

    private static Lazy<string> TagsOf(string path) => new(() => WordsOf(TrialScan.OfFile(path, Legacy)));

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

            if (!TakesPipes && RawPath.LengthOf(path) == 0)
            {
                report(PathText.Readable(path, Legacy), "it is empty, or not a regular file");
                return [];
            }

            // A playlist within a playlist could name itself.
            if (PlaylistFormats.IsNamed(path) && !isListed)
            {
                return InPlaylist(path);
            }

            var name = PathText.Readable(path, Legacy);
            var file = RawPath.OpenRead(path);
            if (!file.CanSeek)
            {
                return [OfPipe(file, name)];
            }

            file.Dispose();
            var fullPath = Path.GetFullPath(path);
            return [new Track(fullPath, name) { Tags = TagsOf(fullPath) }];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            report(PathText.Readable(path, Legacy), BadAudioException.ReasonFor(exception));
            return [];
        }
    }

    private List<Track> InPlaylist(string path)
    {
        var home = Path.GetDirectoryName(path) ?? "";
        return [.. PlaylistFormats.Read(path, Legacy).SelectMany(line => InLine(line, home))];
    }

    private List<Track> InLine(PlaylistLine line, string home) => line.IsStream
        ? AtUrl(line.SecretUrl ?? line.Text)
        : Expand(ListedFile.Find(line, home) ?? Path.Combine(home, line.Text), isListed: true);

    private List<Track> AtUrl(string text)
    {
        try
        {
            var url = StationUrls.Parse(text);
            return [new Track(path: "", StationUrls.Describe(url)) { Url = url }];
        }
        catch (FormatException exception)
        {
            report(PlaylistUrl.WithoutSecrets(text), exception.Message);
            return [];
        }
    }

    private Track OfInput()
    {
        const string Name = "standard input";
        return IsInputAFile() ? new Track(CopyOfInput(), Name) : OfPipe(OpenInput(), Name);
    }

    private Track OfPipe(Stream pipe, string name)
    {
        var spool = new Spool(pipe, NewSpoolPath(), keepsAllOfPipes ? long.MaxValue : MostKeptOfPipe);
        return new Track(spool.Path, name) { Spool = spool, Tags = TagsOf(spool.Path) };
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
        var byPath = Comparer<MusicFile>.Create((one, other) => one.ComparePath(other));
        var songs = catalogue.Songs.Select(row => row.Song).OrderBy(song => song.File, byPath);
        return [.. songs.Select(song => TrackOf(song, folder))];
    }

    private string CopyOfInput()
    {
        using var input = OpenInput();
        var path = NewSpoolPath();
        using var copy = File.Create(path);
        input.CopyTo(copy);
        return path;
    }

    private string NewSpoolPath()
    {
        _spool ??= Directory.CreateTempSubdirectory("snmpjukebox-");
        return Path.Join(_spool.FullName, Path.GetRandomFileName());
    }
}
