using System.Diagnostics;
using System.Globalization;

namespace SnmpJukebox.Benchmarks;

/// <summary>Reports from a play log of a million rows, and what such a log does to the start.</summary>
internal static class PlayLogBenchmarks
{
    private const int Rows = 1_000_000;
    private const int Songs = 20_000;

    public static void Run()
    {
        using var empty = WithLog(0);
        using var tenth = WithLog(Rows / 10);
        using var full = WithLog(Rows);
        Report.Line("the database with a million plays", "MB", new FileInfo(full.Database).Length / 1e6);

        Export("report --csv, a million rows", full, Rows + 1, "--csv");
        Export("  a tenth of them", tenth, (Rows / 10) + 1, "--csv");
        Export("report --json", full, Rows, "--json");
        Export("report, as a table", full, Rows + 1);
        Export($"report --by song --csv, {Songs:N0} songs", full, Songs + 1, "--by", "song", "--csv");

        var seconds = Report.Medians(9, () => SecondsToStart(full, Rows), () => SecondsToStart(empty, 0));
        Report.Line("start with a million plays", "s", seconds[0], ("with none", seconds[1]));
        Download(full);
    }

    // Sixteen zones for a year, with accents and commas in the names.
    private static Agent WithLog(int rows)
    {
        var agent = new Agent().Start("--output", "null");
        agent.Process.Stop().Succeeded();
        var first = DateTime.UtcNow.AddDays(-365).Ticks;
        Tool.Run("sqlite3", agent.Database, $"""
            INSERT INTO play
            SELECT value, {first} + value * {30 * TimeSpan.TicksPerSecond}, 'zone-' || (value % 16), 1, 'Café song, number ' || song,
                'The artist ' || (song / 40), 'An album called ' || (song / 10), 'Composer ' || (song / 20), printf('GBAYE%07d', song),
                {200 * TimeSpan.TicksPerSecond}, 'autoplay', 1, '', 0
            FROM (SELECT value, value * 7919 % {Songs} AS song FROM generate_series(1, {rows}) WHERE value <= {rows})
            """).Succeeded();
        return agent;
    }

    private static void Export(string work, Agent agent, int lines, params string[] flags)
    {
        var output = agent.Folder["report"];
        string[] command = [Tool.Find("time"), "-f", "%e %U %S %M", Repository.Program, "report", "--state", agent.Folder["state"], .. flags];
        List<double[]> runs = [];
        for (var round = 0; round < 3; round++)
        {
            var figures = Tool.Run("sh", ["-c", "exec \"$@\" > \"$0\"", output, .. command]).Succeeded().Errors.Split(' ');
            Assert.Equal(lines, File.ReadAllBytes(output).AsSpan().Count(flags is ["--json"] ? (byte)'{' : (byte)'\n'));
            runs.Add(Array.ConvertAll(figures, figure => double.Parse(figure, CultureInfo.InvariantCulture)));
        }

        Report.Line(work, "s", Report.Median(runs.Select(run => run[0])));
        Report.Line("  its processor time", "s", Report.Median(runs.Select(run => run[1] + run[2])));
        Report.Line("  its peak memory", "MB", Report.Median(runs.Select(run => run[3])) * 1024 / 1e6);
    }

    private static double SecondsToStart(Agent agent, int rows)
    {
        var clock = Stopwatch.StartNew();
        agent.Start("--output", "null");
        var seconds = clock.Elapsed.TotalSeconds;
        Assert.Equal($"{rows}", agent.Snmp.Get("jbPlayLogRows.0"));
        agent.Process.Stop().Succeeded();
        return seconds;
    }

    private static void Download(Agent agent)
    {
        agent.Http = $"{Ports.Free()}";
        agent.Start("--output", "null");
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        var url = $"http://{agent.Http}/api/report?format=csv";
        http.GetByteArrayAsync(url + "&to=2000-01").Wait();
        var before = ProcessBenchmarks.Megabytes(agent.Process);
        var seconds = Report.Medians(3, () =>
        {
            var clock = Stopwatch.StartNew();
            Assert.Equal(Rows + 1, http.GetByteArrayAsync(url).Result.AsSpan().Count((byte)'\n'));
            return clock.Elapsed.TotalSeconds;
        });
        Report.Line("/api/report as CSV, a million rows", "s", seconds[0]);
        Report.Line("  the agent's memory after three", "MB", ProcessBenchmarks.Megabytes(agent.Process), ("before", before));
    }
}
