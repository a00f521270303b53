using System.Diagnostics;

namespace SnmpJukebox.Benchmarks;

/// <summary>From sending a SET until it is answered, which includes the sync to disk.</summary>
internal static class JukeboxBenchmarks
{
    private const string Tables = Oids.Companion + ".3";
    private const string QueueAction = Oids.Companion + ".1.17.0";

    /// <summary>Common words, rare ones, one too short for the index, and a miss.</summary>
    public static (string Text, bool Matches)[] Searches { get; } = [("river", true), ("golden cafe lantern", true), ("1234", true), ("mp3", true), ("zq", false), ("nothing here", false)];

    public static void Search(Bench bench)
    {
        var manager = bench.Jukebox.Manager;
        var times = Report.Medians(31, [.. Searches.Select(search => (Func<double>)(() =>
        {
            var time = Time(manager, Binding.TextOf($"{Tables}.12.1.2.1", search.Text), Binding.Int32Of($"{Tables}.12.1.5.1", 4));
            Assert.Equal(search.Matches, manager.Get($"{Tables}.12.1.6.1").Number > 0);
            manager.Set(Binding.Int32Of($"{Tables}.12.1.5.1", 6));
            return time;
        }))]);
        Report.Line("a search of 100,000 songs, the median kind", "ms", Report.Median(times));
        Report.Line($"  the slowest kind, \"{Searches[Array.IndexOf(times, times.Max())].Text}\"", "ms", times.Max());
    }

    public static void Queue(Bench bench)
    {
        var (manager, index) = (bench.Jukebox.Manager, 0);
        manager.Set(Binding.Int32Of(Oids.Companion + ".1.1.0", 3));
        var times = Report.Medians(
            9,
            () =>
            {
                // Six years have 1,670 or 1,660 songs each; these make 10,000.
                var time = Time(manager, [.. new[] { 1960, 1961, 1962, 1963, 2018, 2019 }.SelectMany(year =>
                    new[] { Binding.Int32Of($"{Tables}.10.1.2.{++index}", 5), Binding.UInt32Of($"{Tables}.10.1.3.{index}", year), Binding.Int32Of($"{Tables}.10.1.6.{index}", 4) })]);
                Assert.Equal(10_000, manager.Get(Oids.Companion + ".1.12.0").Number);
                return time;
            },
            () => Time(manager, Binding.Int32Of(QueueAction, 3)),
            () => Time(manager, Binding.Int32Of(QueueAction, 1), Binding.Int32Of(Oids.Companion + ".1.1.0", index % 4 == 0 ? 3 : 4)));
        manager.Set(Binding.Int32Of(Oids.Companion + ".1.1.0", 2));
        Report.Line("queueing 10,000 songs", "ms", times[0]);
        Report.Line("shuffling them", "ms", times[1]);
    }

    private static double Time(UdpManager manager, params Binding[] bindings)
    {
        var clock = Stopwatch.StartNew();
        Assert.Equal(0, manager.Set(bindings).Status);
        return clock.Elapsed.TotalMilliseconds;
    }
}
