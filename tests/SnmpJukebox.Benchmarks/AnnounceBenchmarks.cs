using System.Diagnostics;

namespace SnmpJukebox.Benchmarks;

/// <summary>From sending a SET until an announcement is heard. The music is on the left alone, so the right tells when that is.</summary>
internal sealed class AnnounceBenchmarks : IDisposable
{
    private const int Zones = 8;
    private const int Rounds = 9;
    private const int Starts = 5;
    private const string Entry = Oids.Companion + ".3.19.1";
    private const string MessageLengths = Oids.Companion + ".3.21.1.3";
    private const string QueueAction = Oids.Companion + ".1.17.0";
    private const int Heard = 3;

    private static readonly Kind Wav = new("a WAV message", Column: 2, "wav");
    private static readonly Kind Flac = new("a FLAC message", Column: 2, "flac");

    private static readonly Kind[] Kinds =
    [
        Wav,
        new("an MP3 message", Column: 2, "mp3"),
        Flac,
        new("the built-in chime", Column: 2, "chime"),
        new("speech", Column: 3, "The link to the second floor is down."),
    ];

    private readonly Agent _agent = new();
    private readonly Loudspeaker[] _loudspeakers;
    private int _lastId;
    private int _lastRequest;
    private long _underruns;

    private AnnounceBenchmarks()
    {
        var message = Sound.Noise(0.3, seed: 1);
        _agent.Folder.Write("messages/wav.wav", Media.Wav(message));
        Media.Lame(_agent.Folder["messages/mp3.mp3"], message);
        Media.Ffmpeg(_agent.Folder["messages/flac.flac"], message);
        Media.Lame(_agent.Folder["music/a.mp3"], [.. Sound.Noise(120, seed: 2).Select((sample, i) => i % 2 == 0 ? sample : default)], "-m", "s");
        _loudspeakers = [.. Enumerable.Range(0, Zones).Select(zone => new Loudspeaker(_agent.Folder[$"fifo{zone}"]))];
    }

    public static void Run()
    {
        using var benchmarks = new AnnounceBenchmarks();
        benchmarks.FirstAfterAStart();
        benchmarks.OneZone("idle", playing: 0);
        benchmarks.FlacAfterARest();
        benchmarks.OneZone("over music", playing: 1);
        benchmarks.AllZones("all idle", playing: 0);
        benchmarks.AllZones("all playing", playing: Zones);
        benchmarks.AllZones("half playing", playing: Zones / 2);
        Report.Line("meanwhile", "underruns", benchmarks._underruns + SoundBenchmarks.Underruns(benchmarks._agent));
    }

    public void Dispose()
    {
        _agent.Dispose();
        Array.ForEach(_loudspeakers, loudspeaker => loudspeaker.Dispose());
    }

    private static void ReportTimes(string work, List<double> times) =>
        Report.Line(work, $"ms, at worst {times.Max():0}", Report.Median(times));

    private static List<T> Repeat<T>(int count, Func<T> measure) => [.. Enumerable.Range(0, count).Select(_ => measure())];

    private void FirstAfterAStart()
    {
        foreach (var kind in Kinds)
        {
            ReportTimes($"{kind.Name}, idle, the first after a start", Repeat(Starts, () =>
            {
                Start();
                return Announce(kind, zones: 1)[0];
            }));
        }
    }

    private void OneZone(string situation, int playing)
    {
        foreach (var kind in Kinds)
        {
            PlayIn(playing);
            ReportTimes($"{kind.Name}, {situation}", Repeat(Rounds, () => Announce(kind, zones: 1)[0]));
        }
    }

    // The process that decodes it ends after 20 s without work.
    private void FlacAfterARest() => ReportTimes($"{Flac.Name}, idle, after 25 s of rest", Repeat(3, () =>
    {
        Thread.Sleep(TimeSpan.FromSeconds(25));
        return Announce(Flac, zones: 1)[0];
    }));

    private void AllZones(string situation, int playing)
    {
        PlayIn(playing);
        var rounds = Repeat(Rounds, () => Announce(Wav, Zones));
        ReportTimes($"eight zones, {situation}: until the last", [.. rounds.Select(times => times.Max())]);
        ReportTimes("  from the first to the last", [.. rounds.Select(times => times.Max() - times.Min())]);
    }

    private void Start()
    {
        if (_lastId > 0)
        {
            _underruns += SoundBenchmarks.Underruns(_agent);
        }

        var zones = Enumerable.Range(0, Zones).Select(zone => $"[[zone]]\nname = 'z{zone}'\noutput = 'pipe:fifo{zone}'\n");
        _agent.StartWith([_agent.Music, .. _agent.Settings("[announcements]\nfolder = 'messages'\n" + string.Concat(zones))]);
        _agent.WaitUntil(() => _agent.Manager.Walk(MessageLengths).All(length => length.Number > 0));
    }

    private void PlayIn(int zones)
    {
        for (var zone = 0; zone < Zones; zone++)
        {
            _agent.Manager.Community = $"private@z{zone}";
            Set(Binding.Int32Of(QueueAction, 1));
            if (zone < zones)
            {
                Set(Oids.Request(++_lastRequest, song: 1));
            }
        }

        _agent.Manager.Community = "private";

        // Until what was queued has played out, or the new music has filled the output.
        Thread.Sleep(TimeSpan.FromMilliseconds(300));
    }

    /// <returns>The milliseconds for each zone.</returns>
    private double[] Announce(Kind kind, int zones)
    {
        var id = ++_lastId;
        var listening = _loudspeakers[..zones];
        Array.ForEach(listening, loudspeaker => loudspeaker.Forget());
        var asked = Stopwatch.GetTimestamp();
        Set(
            Binding.TextOf($"{Entry}.{kind.Column}.{id}", kind.Value),
            Binding.TextOf($"{Entry}.4.{id}", zones == 1 ? "" : "*"),
            Binding.Int32Of($"{Entry}.8.{id}", 4));
        _agent.WaitUntil(() => listening.All(loudspeaker => loudspeaker.FirstSound != 0 && loudspeaker.IsQuiet));
        _agent.WaitUntil(() => _agent.Manager.Get($"{Entry}.9.{id}").Number == Heard);
        Assert.All(listening, loudspeaker => Assert.True(loudspeaker.FirstSound > asked));
        return [.. listening.Select(loudspeaker => Stopwatch.GetElapsedTime(asked, loudspeaker.FirstSound).TotalMilliseconds)];
    }

    private void Set(params Binding[] bindings) => Assert.Equal(0, _agent.Manager.Set(bindings).Status);

    /// <param name="Column">Of jbAnnounceTable: the message's or the text's.</param>
    private sealed record Kind(string Name, int Column, string Value);
}
