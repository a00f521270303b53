using System.Net.Sockets;
using System.Text;

namespace SnmpJukebox.EndToEnd.Tests;

public class FaultTests
{
    [Fact]
    public void FullDisk_FailsASetAndChangesNothingWhileReadsAndSoundGoOn()
    {
        Assert.SkipUnless(Tool.Run("unshare", "-rm", "true").ExitCode == 0, "This user may not make a mount namespace.");
        using var agent = Agent.WithLongSongs(1).With("2.wav", Media.Wav(Sound.Noise(2, seed: 1)));
        agent.Command = ["unshare", "-rm", "sh", "-c", "mount -t tmpfs -o size=2m none \"$0\" && exec \"$@\"", agent.Folder.Subfolder("state"), Repository.Program];
        agent.Start().Request(2, 1);
        var filler = $"/proc/{agent.Process.Id}/root{agent.Folder["state/filler"]}";

        Assert.Contains("No space left", Tool.Run("dd", "if=/dev/zero", $"of={filler}", "bs=4096", "count=1000").Errors);

        Assert.Equal("commitFailed auHwCtlVolume.0", agent.Snmp.TrySet("auHwCtlVolume.0 u 9 auReqSongId.9 u 1 auReqEntryStatus.9 i 4"));
        agent.WaitUntil(() => agent.Queue == "2=1" && agent.Played.Length > 5 * Sound.Rate);
        Assert.Equal("50", agent.Snmp.Get("auHwCtlVolume.0"));

        File.Delete(filler);
        agent.Request(2);
        Assert.Equal("2=1 3=2", agent.Queue);
        Tool.Run("sh", "-c", $"cp {Path.GetDirectoryName(filler)}/jukebox.db* {agent.Folder.Root}").Succeeded();
        Assert.Equal(["2", "3"], Tool.Run("sqlite3", agent.Folder["jukebox.db"], "SELECT queue_index FROM queue").Lines);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4096)]
    public void DamagedDatabase_IsNamedAndLeftAsItIs(int offset)
    {
        using var agent = Agent.WithLongSongs().Start();
        agent.Process.Stop().Succeeded();
        var damaged = File.ReadAllBytes(agent.Database);
        damaged.AsSpan(offset, 200).Fill(0xEE);
        File.WriteAllBytes(agent.Database, damaged);

        var result = agent.Launch(agent.Music).WaitForExit();

        ServeTests.AssertRefused(result, 1, $"{agent.Database} is damaged");
        Assert.Contains("restore a backup, or move it away", result.Errors);
        Assert.Equal(damaged, File.ReadAllBytes(agent.Database));
    }

    [Fact]
    public async Task FiftyManagersAtOnce_LoseAndDoubleNoRowAndWalksStayInOrder()
    {
        using var agent = Agent.WithLongSongs().Start();
        var writers = Task.WhenAll(Enumerable.Range(1, 50).Select(number => OnThread(manager =>
        {
            for (var row = number * 100; row < (number * 100) + 10; row++)
            {
                Assert.Equal(0, manager.Set(Binding.UInt32Of($"{Oids.QueueSong}.{row}", 2), Binding.Int32Of($"{Oids.QueueStatus}.{row}", 4)).Status);
                Assert.Equal(0, manager.Set([.. Oids.Request(row, song: 3), Binding.Int32Of($"{Oids.QueueStatus}.{row}", row % 2 == 0 ? 1 : 6)]).Status);
            }
        })));
        var walkers = Enumerable.Range(0, 3).Select(_ => OnThread(manager =>
        {
            do
            {
                List<uint> rows = [.. manager.Walk(Oids.QueueSong).Select(row => Oids.LastArc(row.Oid))];
                Assert.Equal(rows.Distinct().Order(), rows);
            }
            while (!writers.IsCompleted);
        }));

        await Task.WhenAll([writers, .. walkers]);

        var songs = agent.Manager.Walk(Oids.QueueSong).ToLookup(row => row.Number, row => (int)Oids.LastArc(row.Oid));
        Assert.Equal(Enumerable.Range(1, 50).SelectMany(number => Enumerable.Range(0, 5).Select(row => (number * 100) + (2 * row))), songs[2]);
        Assert.Equal(500, songs[3].Count());

        Task OnThread(Action<UdpManager> work)
        {
            // A first row that plays, and a last one, so that requests land above the managers' own rows.
            agent.Manager.Set([.. new[] { 1, 9000 }.SelectMany(row => new[] { Binding.UInt32Of($"{Oids.QueueSong}.{row}", 1), Binding.Int32Of($"{Oids.QueueStatus}.{row}", 4) })]);
            return Task.Factory.StartNew(
                () =>
                {
                    using var manager = new UdpManager(agent.Address);
                    work(manager);
                },
                TaskCreationOptions.LongRunning);
        }
    }

    [Fact]
    public void UnderSystemd_ItReportsReadinessAndFeedsTheWatchdog()
    {
        using var agent = new Agent();
        using var systemd = new Socket(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified) { ReceiveTimeout = (int)Wait.Deadline.TotalMilliseconds };
        systemd.Bind(new UnixDomainSocketEndPoint(agent.Environment["NOTIFY_SOCKET"] = agent.Folder["notify"]));
        agent.Environment["WATCHDOG_USEC"] = "900000";
        var buffer = new byte[100];

        agent.Launch(agent.Music, "--output", "null");

        Assert.Equal("READY=1", Next());
        Assert.Equal(50, agent.Manager.Get(Oids.Volume).Number);
        Assert.Equal(("WATCHDOG=1", "WATCHDOG=1"), (Next(), Next()));

        string Next() => Encoding.ASCII.GetString(buffer, 0, systemd.Receive(buffer));
    }
}
