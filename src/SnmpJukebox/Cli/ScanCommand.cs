using System.CommandLine;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Core.Library.Text;
using SnmpJukebox.Settings;
using SnmpJukebox.Terminal;
using Spectre.Console;

namespace SnmpJukebox.Cli;

internal sealed class ScanCommand : Command
{
    private readonly Argument<string[]> _folders = new("DIR") { Arity = ArgumentArity.OneOrMore };
    private readonly Option<string> _legacyEncoding = new("--legacy-encoding") { HelpName = "NAME", Description = "The code page of old tags, where it cannot be told. Default: auto." };

    public ScanCommand()
        : base("scan", "Show what a scan finds, and what it skips and why. Nothing is stored.")
    {
        Add(_folders);
        Add(_legacyEncoding);
        SetAction(parsed => Run(MusicFolders.Check(parsed.GetRequiredValue(_folders)), Values.LegacyEncoding(parsed.GetValue(_legacyEncoding) ?? "auto")));
    }

    private static void Run(string[] folders, LegacyText legacyText)
    {
        var (catalogue, skipped) = Console.IsErrorRedirected ? TrialScan.Of(folders, legacyText, _ => { }) : ScanWithProgressBar(folders, legacyText);
        using var output = new StreamWriter(Console.OpenStandardOutput());
        foreach (var song in catalogue.Songs.Select(row => row.Song))
        {
            output.WriteLine(SafeText.Of($"{Clock.Of(song.Duration),7}  {song.Codec.ToString().ToLowerInvariant(),-7}  {song.File.Path}  ({Names(song.Tags)})"));
        }

        foreach (var (file, reason) in skipped)
        {
            output.WriteLine(SafeText.Of($"Skipped {file.FullPath}: {reason}."));
        }

        output.WriteLine($"{catalogue.Songs.Count} {(catalogue.Songs.Count == 1 ? "song" : "songs")} lasting {Clock.Of(new TimeSpan(catalogue.Songs.Sum(row => row.Song.Duration.Ticks)))}; {skipped.Count} skipped.");
    }

    private static string Names(SongTags tags) => string.Join(" / ", new[] { tags.Artist, tags.Album, tags.Title }.Where(name => !name.IsEmpty));

    private static TrialScan ScanWithProgressBar(string[] folders, LegacyText legacyText) =>
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) }).Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(bars =>
            {
                var bar = bars.AddTask("Scanning").IsIndeterminate();
                return TrialScan.Of(folders, legacyText, progress => bar.IsIndeterminate(false).MaxValue(Math.Max(1, progress.Total)).Value(progress.Done));
            });
}
