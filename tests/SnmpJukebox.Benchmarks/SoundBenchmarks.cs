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

    /// <summary>Both write to a FIFO, at volume 50.</summary>
    public static void BesideMpd()
    {
        using var agent = new Agent();
        Media.Lame(agent.Folder["music/a.mp3"], Sound.Noise(60, seed: 1), "-b", "256");
        Tool.Run("mkfifo", agent.Folder["fifo"]).Succeeded();
        var manager = agent.Start("--output", "pipe:" + agent.Folder["fifo"]).Manager;
        using var mpd = new Mpd(agent.Music);
        mpd.WaitForScan();
        mpd.Ask("setvol 50");
        mpd.Ask("add a.mp3");
        using FifoListener ours = new(agent.Folder["fifo"]), theirs = new(mpd.Fifo);
        var index = 0;
        Action[] starts = [() => Assert.Equal(0, manager.Set(Oids.Request(++index, song: 1)).Status), () => mpd.Ask("play")];
        Action[] stops = [() => Assert.Equal(0, manager.Set(Binding.Int32Of(Oids.Companion + ".1.17.0", 1)).Status), () => mpd.Ask("stop")];

        var delays = Report.Medians(9, () => ours.MillisecondsToSound(starts[0], stops[0]), () => theirs.MillisecondsToSound(starts[1], stops[1]));
        Report.Line("a request to its first sample", "ms", delays[0], ("MPD", delays[1]));
        Array.ForEach(starts, start => start());
        ReportShares("processor, playing an MP3", seconds: 40);
        Assert.True(ours.IsSounding && theirs.IsSounding);
        Array.ForEach(stops, stop => stop());
        ReportShares("processor, the first idle minute", seconds: 60);
        ReportShares("  the next two", seconds: 120);

        // After a few seconds in which the runtime recompiles what has become hot.
        void ReportShares(string work, int seconds)
        {
            Thread.Sleep(TimeSpan.FromSeconds(5));
            var peer = Task.Run(() => ProcessorShare(mpd.Process, seconds));
            Report.Line(work, "% core", ProcessorShare(agent.Process, seconds), ("MPD", peer.Result));
        }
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
