namespace SnmpJukebox.Benchmarks;

/// <summary>Several kinds of work at once.</summary>
internal static class LoadBenchmarks
{
    private const string Player = Oids.Companion + ".1";
    private const string SongsPlayed = Oids.Companion + ".2.6.0";

    public static void GetsDuringSets(Bench bench)
    {
        var (agent, gets) = (bench.Jukebox, SnmpBenchmarks.TitleGets(bench.Jukebox));
        var (alone, during, sets) = (Trips(), Array.Empty<double>(), 0);
        While(() => during = Trips(), () => Set(agent, Binding.UInt32Of(Oids.Volume, 50 + (++sets % 2))));
        Report.Line($"a GET's round trip during {sets:N0} SETs", "us", Report.Median(during), ("alone", Report.Median(alone)));
        Report.Line("  99th percentile", "us", Report.Percentile(during, 99), ("alone", Report.Percentile(alone, 99)));

        double[] Trips() => [.. Enumerable.Range(0, 10).SelectMany(_ => Load.RoundTrips(agent.Address, gets))];
    }

    public static void SoundDuringFlood(Bench bench) =>
        Report.Line("sound during a GET flood, walks and rescans, 60 s", "underruns", UnderrunsDuring(bench.Jukebox, () => Thread.Sleep(TimeSpan.FromSeconds(60)), MixedLoad(bench.Jukebox)));

    public static void Soak(Bench bench)
    {
        var (agent, minutes) = (bench.Jukebox, new List<double>());
        var underruns = UnderrunsDuring(agent, () => minutes.AddRange(Enumerable.Range(0, 10).Select(_ => MedianOfAMinute())), [.. MixedLoad(agent), Search]);
        Console.WriteLine($"resident MB in each of ten minutes of mixed load: {string.Join(' ', minutes.Select(size => $"{size:0}"))}");
        Report.Line("  sound meanwhile", "underruns", underruns);

        double MedianOfAMinute() => Report.Median(Enumerable.Range(0, 60).Select(_ =>
        {
            Thread.Sleep(TimeSpan.FromSeconds(1));
            return ProcessBenchmarks.Megabytes(agent.Process);
        }));

        void Search()
        {
            const string Entry = Oids.Companion + ".3.12.1";
            Set(agent, Binding.TextOf($"{Entry}.2.1", "river"), Binding.Int32Of($"{Entry}.5.1", 4));
            Set(agent, Binding.Int32Of($"{Entry}.5.1", 6));
        }
    }

    /// <summary>The songs are short, so that the player also opens five files a second.</summary>
    public static long UnderrunsDuring(Agent agent, Action measure, params Action[] chores)
    {
        var (underruns, played) = (SoundBenchmarks.Underruns(agent), agent.Manager.Get(SongsPlayed).Number);
        Set(agent, [.. Enumerable.Range(1, 20).SelectMany(song => Oids.Request(Random.Shared.Next(1, int.MaxValue), song)), Binding.Int32Of(Player + ".15.0", 3)]);
        While(measure, chores);
        Assert.True(agent.Manager.Get(SongsPlayed).Number > played);
        underruns = SoundBenchmarks.Underruns(agent) - underruns;
        Set(agent, Binding.Int32Of(Player + ".15.0", 1), Binding.Int32Of(Player + ".17.0", 1));
        return underruns;
    }

    private static Action[] MixedLoad(Agent agent)
    {
        var gets = SnmpBenchmarks.TitleGets(agent);
        return
        [
            () => Load.Rate(agent.Address, gets, inFlight: 16, seconds: 1),
            () => Assert.Equal(10 * Bench.Songs, BulkWalk.Of(agent.Address, Oids.DbEntry).Values),
            () =>
            {
                Set(agent, Binding.Int32Of(Oids.Companion + ".2.14.0", 1));
                Thread.Sleep(TimeSpan.FromSeconds(1));
            },
        ];
    }

    // Each chore is done over and over, on a thread of its own.
    private static void While(Action measure, params Action[] chores)
    {
        var measuring = Task.Factory.StartNew(measure, TaskCreationOptions.LongRunning);
        Task.WaitAll([measuring, .. chores.Select(chore => Task.Factory.StartNew(Repeat, chore, TaskCreationOptions.LongRunning))]);

        void Repeat(object? chore)
        {
            while (!measuring.IsCompleted)
            {
                (chore as Action)?.Invoke();
            }
        }
    }

    private static void Set(Agent agent, params Binding[] bindings)
    {
        using var manager = new UdpManager(agent.Address);
        Assert.Equal(0, manager.Set(bindings).Status);
    }
}
