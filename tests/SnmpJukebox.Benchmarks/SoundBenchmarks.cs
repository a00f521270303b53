using System.Diagnostics;

namespace SnmpJukebox.Benchmarks;

internal static class SoundBenchmarks
{
    private const string ZoneEntry = Oids.Companion + ".3.17.1";

    public static void EightZones()
    {
        using var agent = new Agent();
        Media.Lame(agent.Folder["music/a.mp3"], Sound.Noise(8, seed: 1), "-b", "256");
        agent.Start([.. agent.Settings(string.Concat(Enumerable.Range(1, 8).Select(zone => $"[[zone]]\nname = 'z{zone}'\noutput = 'null'\n"))), "--output", "null"]);
        for (var zone = 1; zone <= 8; zone++)
        {
            agent.Manager.Community = $"private@z{zone}";
            Assert.Equal(0, agent.Manager.Set([.. Enumerable.Range(1, 10).SelectMany(index => Oids.Request(index, song: 1))]).Status);
        }

        var share = ProcessorShare(agent.Process, seconds: 30);

        Assert.All(agent.Manager.Walk(ZoneEntry + ".10"), played => Assert.Equal(3, played.Number));
        Report.Line("eight zones of MP3 for 30 s", "underruns", Underruns(agent));
        Report.Line("  which takes", "% core", share);
    }

    public static long Underruns(Agent agent) => agent.Manager.Walk(ZoneEntry + ".12").Sum(zone => zone.Number);

    /// <summary>In percent of one core.</summary>
    public static double ProcessorShare(ChildProcess child, int seconds)
    {
        var (before, clock) = (ProcessClock.Read(child.Id), Stopwatch.StartNew());
        Thread.Sleep(TimeSpan.FromSeconds(seconds));
        return 100 * (ProcessClock.Read(child.Id) - before) / clock.Elapsed.TotalNanoseconds;
    }
}
