using System.CommandLine;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Playlists;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Settings;
using SnmpJukebox.Terminal;
using Spectre.Console;

namespace SnmpJukebox.Cli;

internal sealed class ScanCommand : Command
{
    private readonly Argument<string[]> _folders = new("DIR") { Arity = ArgumentArity.ZeroOrMore };

    private readonly Option<string> _config = new("--config")
    {
        HelpName = "FILE",
        Description = "A settings file, for its [library] and, with no DIR, its music folders.",
    };

    private readonly Option<string> _legacyEncoding = new("--legacy-encoding")
    {
        HelpName = "NAME",
        Description = "The code page of old tags, where it cannot be told. Default: auto.",
    };

    public ScanCommand()
        : base("scan", "Show what a scan finds, and what it skips and why. Nothing is stored.")
    {
        Add(_folders);
        Add(_config);
        Add(_legacyEncoding);
        SetAction(Run);
    }

    private static IEnumerable<string> Describe(TrialScan scan)
    {
        var songs = scan.Catalogue.Songs.Select(row => row.Song).ToList();
        foreach (var song in songs)
        {
            yield return $"{Clock.Of(song.Duration),7}  {song.Codec.ToString().ToLowerInvariant(),-7}  {song.File.Path}  ({Names(song.Tags)})";
        }

        foreach (var line in scan.Catalogue.Groups(GroupKind.PlaylistFile).SelectMany(Describe))
        {
            yield return line;
        }

        foreach (var (file, reason) in scan.Skipped)
        {
            yield return $"Skipped {file.ReadableFullPath}: {reason}.";
        }

        yield return $"{Count(songs.Count, "song")} lasting {Clock.Of(scan.Catalogue.Duration)}; {scan.Skipped.Count} skipped.";
    }

    private static IEnumerable<string> Describe(SongGroup playlist)
    {
        var unmatched = PlaylistSongs.UnmatchedIn(playlist);
        var rest = unmatched.Count == 0 ? "" : $"; {Count(unmatched.Count, "line")} unmatched";
        return unmatched
            .Select(line => $"  Left out {line.Text}: {line.Reason}.")
            .Prepend($"Playlist {playlist.Detail}: {Count(playlist.Songs.Count, "song")}{rest}.");
    }

    private static string Count(int count, string thing) => count == 1 ? $"1 {thing}" : $"{count} {thing}s";

    private static string Names(SongTags tags) => string.Join(" / ", new[] { tags.Artist, tags.Album, tags.Title }.Where(name => !name.IsEmpty));

    private static TrialScan WithProgressBar(Func<Action<ScanProgress>, TrialScan> scan) =>
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) }).Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(bars =>
            {
                var bar = bars.AddTask("Scanning").IsIndeterminate();
                return scan(progress => bar.IsIndeterminate(false).MaxValue(Math.Max(1, progress.Total)).Value(progress.Done));
            });

    private void Run(ParseResult parsed)
    {
        var named = parsed.GetValue(_folders) ?? [];
        var settings = parsed.GetValue(_config) is { } path ? SettingsFile.ReadLibrary(path, needsMusic: named is []) : new ServeSettings();
        var folders = MusicFolders.Check(named is [] ? settings.Music : named);
        if (folders is [])
        {
            throw CommandException.Usage("Name a folder to scan, or with --config a settings file that has music folders.");
        }

        var legacyText = parsed.GetValue(_legacyEncoding) is { } name ? Values.LegacyEncoding(name) : settings.Library.LegacyText;
        var scan = Console.IsErrorRedirected ? Scan(_ => { }) : WithProgressBar(Scan);
        using var output = new StreamWriter(Console.OpenStandardOutput());
        foreach (var line in Describe(scan))
        {
            output.WriteLine(SafeText.Of(line));
        }

        TrialScan Scan(Action<ScanProgress> report) => TrialScan.Of(folders, legacyText, settings.Library.ExcludePatterns, report);
    }
}
