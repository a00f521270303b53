using System.Diagnostics;

namespace SnmpJukebox.Benchmarks;

/// <summary>A panel on loopback: how long a page of thirty rows takes, and how soon it hears of a change made over SNMP.</summary>
internal static class QsonixBenchmarks
{
    private static readonly string[] Pages =
    [
        "Get_Albums 200", "Get_Albums W", "Get_Artists W", "Get_Genres 1", "Get_Periods 2", "GetFor_AlbumsForArtist 1 1",
        "GetFor_AlbumsForGenre 1 W", "GetFor_AlbumsForPeriod 11980 9", "GetFor_TracksForAlbum 1 1",
    ];

    public static void Run(Bench bench)
    {
        var agent = bench.Jukebox;
        var address = Ports.Free();
        File.AppendAllText(agent.Folder["settings.toml"], $"\n[[controller]]\nprotocol = 'qsonix'\nlisten = 'tcp:{address}'");
        agent.Process.Send(Signal.Hangup);
        agent.Process.WaitFor($"tcp:{address} listens now");
        using var panel = QsonixPanel.Connect(address);

        Report.Line("Qsonix: the first page, asked for on connecting", "ms", TimePage(panel, "Get_Artists 1"));
        var times = Report.Medians(31, [.. Pages.Select(page => (Func<double>)(() => TimePage(panel, page)))]);
        Report.Line("  a page, the median kind", "ms", Report.Median(times));
        Report.Line($"  the slowest, {Pages[Array.IndexOf(times, times.Max())]}", "ms", times.Max());
        Report.Line("  a page of a search", "ms", Report.Medians(31, () => TimePage(panel, "GetFor_Search river 2"))[0]);

        panel.Ask("Feedback All On");
        var delays = Enumerable.Range(0, 200).Select(round => TimeFeedback(panel, agent.Manager, volume: 10 + (round % 2))).ToList();
        Report.Line("  from sending a SET to its feedback", "ms", Report.Median(delays));
        Report.Line("  the slowest of 200", "ms", delays.Max());
        Bench.Restart(agent);
    }

    private static double TimePage(QsonixPanel panel, string page)
    {
        var clock = Stopwatch.StartNew();
        panel.Send($"{page} 30\r");
        var reply = panel.Next();
        var time = clock.Elapsed.TotalMilliseconds;
        Assert.StartsWith(page.Split(' ')[0].ToUpperInvariant(), reply);
        Assert.Contains("| > ", reply);
        return time;
    }

    private static double TimeFeedback(QsonixPanel panel, UdpManager manager, int volume)
    {
        var clock = Stopwatch.StartNew();
        Assert.Equal(0, manager.Set(Binding.UInt32Of(Oids.Volume, volume)).Status);
        Assert.Equal($"FEEDBACK|VOLUME > 1|{volume}", panel.Next());
        return clock.Elapsed.TotalMilliseconds;
    }
}
