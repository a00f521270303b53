using System.Globalization;
using System.Text.RegularExpressions;

namespace SnmpJukebox.Benchmarks;

/// <summary>The files are in the page cache for both, so this measures the programs and not the disk.</summary>
internal static partial class ScanBenchmarks
{
    private const int Songs = 20_000;

    public static void Run()
    {
        using var music = new TempFolder();
        FakeLibrary.Write(music.Root, Songs, frames: 280);
        var rounds = Enumerable.Range(0, 3).Select(_ => (Ours: Jukebox(music.Root), Theirs: Mpd(music.Root))).ToList();

        Report.Line("first scan of 20,000 MP3s", "s", Report.Median(rounds.Select(round => round.Ours.First)), ("MPD", Report.Median(rounds.Select(round => round.Theirs.First))));
        Report.Line("rescan with nothing changed", "s", Report.Median(rounds.Select(round => round.Ours.Again)), ("MPD", Report.Median(rounds.Select(round => round.Theirs.Again))));
    }

    /// <summary>By the agent's own log, which times from the start of the walk until the catalogue is served.</summary>
    public static double LastScanSeconds(Agent agent, int songs)
    {
        var line = ScanLine().Matches(agent.Process.Errors)[^1];
        Assert.Equal(songs, int.Parse(line.Groups[1].Value, CultureInfo.InvariantCulture));
        return double.Parse(line.Groups[2].Value, CultureInfo.InvariantCulture);
    }

    private static (double First, double Again) Jukebox(string music)
    {
        using var agent = new Agent();
        var first = LastScanSeconds(agent.StartWith(music, "--output", "null"), Songs);
        agent.Process.Stop().Succeeded();
        return (first, LastScanSeconds(agent.StartWith(music, "--output", "null"), Songs));
    }

    private static (double First, double Again) Mpd(string music)
    {
        using var mpd = new Mpd(music);
        var first = mpd.WaitForScan();
        Assert.Equal(Songs, mpd.Songs);
        mpd.Ask("update");
        return (first, mpd.WaitForScan());
    }

    [GeneratedRegex(@"Scan finished: (\d+) songs, 0 skipped, in ([0-9.]+) s")]
    private static partial Regex ScanLine();
}
