using System.Diagnostics;
using System.Text.Json.Nodes;

namespace SnmpJukebox.Benchmarks;

internal static class WebBenchmarks
{
    private static readonly (string Path, bool HasItems)[] Requests =
    [
        .. JukeboxBenchmarks.Searches.Select(search => ($"search?q={search.Text}", search.Matches)),
        .. ((string[])["recent?offset=99000", "random", "artists?offset=1000", "albums?offset=9000", "genres/1/songs?offset=9000", "folders/0/folders"]).Select(path => (path, true)),
    ];

    public static void Run(Bench bench)
    {
        var agent = Bench.Restart(bench.Jukebox, $"{Ports.Free()}");
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri($"http://{agent.Http}/api/") };
        var (gets, trips, times) = (SnmpBenchmarks.TitleGets(agent)[..100], new List<double>(), Array.Empty<double>());
        var underruns = LoadBenchmarks.UnderrunsDuring(agent, () => times = Report.Medians(31, [.. Requests.Select(request => (Func<double>)(() => Time(request)))]), () =>
        {
            trips.AddRange(Load.RoundTrips(agent.Address, gets));
            Thread.Sleep(50);
        });
        Report.Line("a web search or page of 100,000 songs, median kind", "ms", Report.Median(times));
        Report.Line($"  the slowest kind, {Requests[Array.IndexOf(times, times.Max())].Path}", "ms", times.Max());
        Report.Line("  a GET's round trip meanwhile", "us", Report.Median(trips));
        Report.Line("  sound meanwhile", "underruns", underruns);
        Report.Line("a SET until its event reaches a page", "ms", EventDelay(agent, http));
        Report.Line("resident memory with the web page in use", "MB", ProcessBenchmarks.Megabytes(agent.Process));
        Bench.Restart(agent);

        double Time((string Path, bool HasItems) request)
        {
            var clock = Stopwatch.StartNew();
            Assert.Equal(request.HasItems, JsonNode.Parse(http.GetStringAsync(request.Path).Result)!["items"]!.AsArray().Count > 0);
            return clock.Elapsed.TotalMilliseconds;
        }
    }

    private static double EventDelay(Agent agent, HttpClient http)
    {
        using var events = new StreamReader(http.GetStreamAsync("zones/default/events").Result);
        return Report.Median(Enumerable.Range(1, 21).Select(volume =>
        {
            var clock = Stopwatch.StartNew();
            agent.Manager.Set(Binding.UInt32Of(Oids.Volume, volume));
            while (!events.ReadLine()!.Contains($"\"volume\":{volume},", StringComparison.Ordinal))
            {
                Assert.True(clock.Elapsed < Wait.Deadline);
            }

            return clock.Elapsed.TotalMilliseconds;
        }));
    }
}
