namespace SnmpJukebox.EndToEnd.Tests.Stations;

/// <summary>One agent with a zone for each station, each of which sends a tone of its own. The library is one more tone.</summary>
public sealed class RealStationTests : IDisposable
{
    private const int FallbackHertz = 300;
    private const double Amplitude = 0.25;

    private readonly Agent _agent = new Agent().With("fallback.wav", Media.Wav(Sound.Tones(2, Amplitude, [FallbackHertz])));

    public void Dispose() => _agent.Dispose();

    [Fact]
    public void Icecast_IsHeardInEveryFormat_WithItsTitles()
    {
        string[] mounts = ["a.mp3", "a.aac", "a.ogg", "a.opus", "a.oga"];
        using var icecast = new Icecast().Start();
        foreach (var (zone, mount) in mounts.Index())
        {
            icecast.Feed(mount, HertzOf(zone), "-metadata", "artist=Zoë Marré", "-metadata", "title=Rooms");
        }

        _agent.Environment["SSL_CERT_FILE"] = icecast.CertificateFile;
        Listen([.. mounts.Select(mount => icecast.UrlOf(mount, isSecure: mount == "a.aac"))]);
        icecast.SetTitle("a.mp3", "Bo Fenwick - It's Late");

        for (var zone = 0; zone < mounts.Length; zone++)
        {
            WaitToHear(zone, HertzOf(zone));
        }

        _agent.WaitUntil(() => TitleIn(zone: 0) == "Bo Fenwick - It's Late");
        Assert.All([2, 3, 4], zone => _agent.WaitUntil(() => TitleIn(zone) == "Zoë Marré - Rooms"));
        Assert.Equal("playing", _agent.Snmp.Get("jbPlayState.0"));
        Assert.Equal("", _agent.Queue);
    }

    [Fact]
    public void ServersThatAreKilledAndRestarted_AreBridgedByTheFallback()
    {
        using var icecast = new Icecast().Start().Feed("a.mp3", HertzOf(0));
        using var transportStream = new HlsServer(HertzOf(1), "mpegts");
        using var fragments = new HlsServer(HertzOf(2), "fmp4");
        Parallel.Invoke(transportStream.Start, fragments.Start);
        Listen(icecast.UrlOf("a.mp3"), transportStream.Url, fragments.Url);
        int[] zones = [0, 1, 2];
        Assert.All(zones, zone => WaitToHear(zone, HertzOf(zone)));

        icecast.Kill();
        transportStream.Kill();
        fragments.Kill();

        Assert.All(zones, zone => WaitToHear(zone, FallbackHertz));
        _agent.WaitUntil(() => _agent.Snmp.Get("jbHealth.0") == "degraded");
        Assert.Contains("on its fallback", _agent.Snmp.Get("jbHealthText.0"), StringComparison.Ordinal);

        Parallel.Invoke(() => icecast.Start().Feed("a.mp3", HertzOf(0)), transportStream.Start, fragments.Start);

        Assert.All(zones, zone => WaitToHear(zone, HertzOf(zone)));
        _agent.WaitUntil(() => _agent.Snmp.Get("jbHealth.0") == "ok");
        Assert.All(zones, zone => Assert.InRange(LongestSilence(Heard(zone)), 0, 1));
        _agent.Snmp.Set("jbPlayState.0 = paused");
        _agent.WaitUntil(() => icecast.HasListeners("a.mp3", 0));
    }

    private static int HertzOf(int zone) => 1000 + (500 * zone);

    private static double LongestSilence(short[] stereo)
    {
        var longest = 0;
        var run = 0;
        foreach (var sample in stereo)
        {
            run = Math.Abs((int)sample) < 100 ? run + 1 : 0;
            longest = Math.Max(longest, run);
        }

        return longest / 2.0 / Sound.Rate;
    }

    private void Listen(params string[] urls)
    {
        var settings = urls.Select((url, zone) => $"""
            [[zone]]
            name = "z{zone}"
            output = "pipe:{_agent.Folder[$"{zone}.pcm"]}"
            [[station]]
            name = "s{zone}"
            url = "{url}"

            """);
        _agent.StartWith([_agent.Music, .. _agent.Settings(string.Concat(settings))]);
        for (var zone = 0; zone < urls.Length; zone++)
        {
            SnmpIn(zone).Set($"auHwCtlVolume.0 = 100 jbAutoplayStation.0 = {zone + 1} jbAutoplay.0 = station");
        }
    }

    private NetSnmp SnmpIn(int zone) => _agent.Snmp with { Credentials = $"-v2c -c private@z{zone}" };

    private string TitleIn(int zone) => SnmpIn(zone).Get("jbCurrentTitle.0");

    private short[] Heard(int zone) => Sound.FromBytes(File.ReadAllBytes(_agent.Folder[$"{zone}.pcm"]));

    // A whole second of it, at the level at which it was sent.
    private void WaitToHear(int zone, int hertz) => _agent.WaitUntil(() =>
    {
        var heard = Heard(zone);
        var lastSecond = heard.AsSpan(Math.Max(0, heard.Length - (2 * Sound.Rate)));
        Thread.Sleep(TimeSpan.FromMilliseconds(200));
        return lastSecond.Length == 2 * Sound.Rate && Math.Abs(Sound.Decibels(Sound.Level(lastSecond, hertz) / Amplitude)) < 1;
    }, $"{hertz} Hz in zone {zone}");
}
