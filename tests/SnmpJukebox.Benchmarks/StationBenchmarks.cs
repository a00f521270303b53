using System.Diagnostics;

namespace SnmpJukebox.Benchmarks;

/// <summary>Both listen to one Icecast's MP3 at 128 kbit/s, and write to a FIFO at volume 50.</summary>
internal static class StationBenchmarks
{
    private const string Mount = "a.mp3";
    private const int OutageSeconds = 30;
    private const int WatchedSeconds = 90;

    public static void BesideMpd()
    {
        using var icecast = new Icecast().Start().Feed(Mount, hertz: 1000);
        using var agent = new Agent();
        Media.Lame(agent.Folder["music/a.mp3"], Sound.Noise(20, seed: 1), "-b", "128");
        Tool.Run("mkfifo", agent.Folder["fifo"]).Succeeded();
        var settings = agent.Settings($"[[station]]\nname = 'radio'\nurl = '{icecast.UrlOf(Mount)}'\n");
        var snmp = agent.Start([.. settings, "--output", "pipe:" + agent.Folder["fifo"]]).Snmp;
        snmp.Set("jbPlayState.0 = stopped jbAutoplayStation.0 = 1 jbAutoplay.0 = station");

        // With repeat on, MPD goes back to a stream that has ended.
        using var mpd = new Mpd(agent.Music);
        mpd.WaitForScan();
        Array.ForEach(["setvol 50", "repeat 1", $"add {icecast.UrlOf(Mount)}"], command => mpd.Ask(command));
        using var ours = new FifoListener(agent.Folder["fifo"]);
        using var theirs = new FifoListener(mpd.Fifo);

        // Icecast's burst is full by then.
        Thread.Sleep(TimeSpan.FromSeconds(5));
        var delays = Report.Medians(
            5,
            () => ours.MillisecondsToSound(() => SetState(agent, isPlaying: true), () => Stop(() => SetState(agent, isPlaying: false), icecast)),
            () => theirs.MillisecondsToSound(() => mpd.Ask("play"), () => Stop(() => mpd.Ask("stop"), icecast)));
        Report.Line("a station's first sound", "ms", delays[0], ("MPD", delays[1]));

        SetState(agent, isPlaying: true);
        mpd.Ask("play");
        Thread.Sleep(TimeSpan.FromSeconds(10));
        var peer = Task.Run(() => SoundBenchmarks.ProcessorShare(mpd.Process, seconds: 30));
        Report.Line("processor, playing it", "% core", SoundBenchmarks.ProcessorShare(agent.Process, seconds: 30), ("MPD", peer.Result));

        Assert.True(ours.IsSounding && theirs.IsSounding);
        ReportOutage(icecast, ours, theirs);
        Assert.Equal("ok", snmp.Get("jbHealth.0"));
    }

    private static void SetState(Agent agent, bool isPlaying) =>
        Assert.Equal(0, agent.Manager.Set(Binding.Int32Of(Oids.Companion + ".1.1.0", isPlaying ? 2 : 4)).Status);

    // So that the next start has to connect.
    private static void Stop(Action stop, Icecast icecast)
    {
        stop();
        Wait.Until(() => icecast.HasListeners(Mount, 0));
    }

    private static void ReportOutage(Icecast icecast, FifoListener ours, FifoListener theirs)
    {
        var before = (Ours: ours.SecondsOfSound, Theirs: theirs.SecondsOfSound);
        var clock = Stopwatch.StartNew();
        icecast.Kill();
        Thread.Sleep(TimeSpan.FromSeconds(OutageSeconds));
        icecast.Start().Feed(Mount, hertz: 1000);
        Thread.Sleep(TimeSpan.FromSeconds(WatchedSeconds) - clock.Elapsed);

        Report.Line(
            $"silence in the {WatchedSeconds} s from a {OutageSeconds} s outage on",
            "s",
            Math.Max(0, clock.Elapsed.TotalSeconds - (ours.SecondsOfSound - before.Ours)),
            ("MPD", clock.Elapsed.TotalSeconds - (theirs.SecondsOfSound - before.Theirs)));
    }
}
