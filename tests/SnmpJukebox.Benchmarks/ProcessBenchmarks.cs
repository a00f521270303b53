using System.Diagnostics;
using System.Net.Sockets;

namespace SnmpJukebox.Benchmarks;

/// <summary>What it costs to start and to keep.</summary>
internal static class ProcessBenchmarks
{
    public static void StartAndMemory(Bench bench)
    {
        var (agent, snmpd) = (bench.Jukebox, bench.Snmpd);
        var seconds = Report.Medians(7, () => SecondsToAnswer(agent, Repository.PortableProgram), () => SecondsToAnswer(agent, Repository.Program));
        Report.Line("start to first answer, 100,000 songs", "s", seconds[1]);
        Report.Line("  as the .NET tool, which is compiled as it runs", "s", seconds[0]);
        Assert.Equal(BulkWalk.Of(snmpd.Address, Oids.DbEntry).Checksum, BulkWalk.Of(agent.Address, Oids.DbEntry).Checksum);
        Report.Line("resident memory after that and a walk", "MB", Megabytes(agent.Process), ("snmpd", Megabytes(snmpd.Process)));
    }

    public static void RemoteCommand(Bench bench)
    {
        var address = $"{bench.Jukebox.Address}";
        var times = Report.Medians(9, () => Time("-c", "private"), () => Time("-u", Bench.User, "-A", Bench.Password, "-X", Bench.Password));
        Report.Line("`snmpjukebox status`, start to end", "ms", times[0]);
        Report.Line("  with v3 authPriv", "ms", times[1]);

        double Time(params string[] credentials)
        {
            var clock = Stopwatch.StartNew();
            Assert.Contains($"{Bench.Songs}", Tool.Run(Repository.Program, ["status", "--agent", address, .. credentials]).Output);
            return clock.Elapsed.TotalMilliseconds;
        }
    }

    public static double Megabytes(ChildProcess child)
    {
        using var process = Process.GetProcessById(child.Id);
        return process.WorkingSet64 / 1e6;
    }

    // The answer must be the last song's title, so that the whole library is there.
    private static double SecondsToAnswer(Agent agent, string program)
    {
        agent.Command = [program];
        var (title, seconds) = (agent.Manager.Get($"{Oids.SongTitle}.{Bench.Songs}"), 0.0);
        Bench.Restart(agent, launched: () =>
        {
            var clock = Stopwatch.StartNew();
            Wait.Until(Answers);
            seconds = clock.Elapsed.TotalSeconds;
        });
        return seconds;

        bool Answers()
        {
            try
            {
                return agent.Manager.Get(title.Oid).Text == title.Text;
            }
            catch (SocketException)
            {
                return false;
            }
        }
    }
}
