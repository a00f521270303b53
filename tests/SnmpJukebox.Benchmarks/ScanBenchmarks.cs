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
        Report.Line("resident memory with them", "MB", Report.Median(rounds.Select(round => round.Ours.Memory)), ("MPD", Report.Median(rounds.Select(round => round.Theirs.Memory))));
    }

    /// <summary>The largest library takes 5 GB of disk.</summary>
    public static void Growth()
    {
        foreach (var songs in (int[])[1000, 10_000, 100_000, 1_000_000])
        {
            using var agent = new Agent();
            FakeLibrary.Write(agent.Music, songs, frames: 8);
            Report.Line($"{songs:N0} songs: first scan", "s", LastScanSeconds(agent.Start("--output", "null"), songs));
            Report.Line("  resident memory after a restart", "MB", ProcessBenchmarks.Megabytes(Bench.Restart(agent).Process));
            Exchange[] nexts = [.. Enumerable.Range(0, 20_000).Select(_ => Random.Shared.Next(1, songs)).Select(id =>
            {
                var successor = Packet.Name($"{Oids.SongTitle}.{id + 1}");
                return new Exchange(new Packet(Packet.GetNext, id, [Binding.Null($"{Oids.SongTitle}.{id}")]).ToMessage(), reply => reply.IndexOf(successor) > 0);
            })];
            Report.Line("  a GETNEXT's round trip", "us", Report.Medians(3, () => Report.Median(Load.RoundTrips(agent.Address, nexts)))[0]);
        }
    }

    /// <summary>By the agent's own log, which times from the start of the walk until the catalogue is served.</summary>
    public static double LastScanSeconds(Agent agent, int songs)
    {
        var line = ScanLine().Matches(agent.Process.Errors)[^1];
        Assert.Equal(songs, int.Parse(line.Groups[1].Value, CultureInfo.InvariantCulture));
        return double.Parse(line.Groups[2].Value, CultureInfo.InvariantCulture);
    }

    private static (double First, double Again, double Memory) Jukebox(string music)
    {
        using var agent = new Agent();
        var first = LastScanSeconds(agent.StartWith(music, "--output", "null"), Songs);
        Assert.Equal(0, agent.Manager.Set(Binding.Int32Of(Oids.Companion + ".2.14.0", 1)).Status);
        agent.WaitUntil(() => ScanLine().Count(agent.Process.Errors) == 2);
        var again = LastScanSeconds(agent, Songs);
        agent.Process.Stop().Succeeded();
        Assert.Equal(10 * Songs, BulkWalk.Of(agent.StartWith(music, "--output", "null").Address, Oids.DbEntry).Values);
        return (first, again, ProcessBenchmarks.Megabytes(agent.Process));
    }

    private static (double First, double Again, double Memory) Mpd(string music)
    {
        using var mpd = new Mpd(music);
        var first = mpd.WaitForScan();
        Assert.Equal(Songs, mpd.Songs);
        mpd.Ask("update");
        return (first, mpd.WaitForScan(), ProcessBenchmarks.Megabytes(mpd.Process));
    }

    [GeneratedRegex(@"Scan finished: (\d+) songs, 0 skipped, in ([0-9.]+) s")]
    private static partial Regex ScanLine();
}
