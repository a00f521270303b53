namespace SnmpJukebox.EndToEnd.Tests;

public class CrashTests
{
    [Fact]
    public void KilledAHundredTimesUnderAStreamOfSets_KeepsEachAcknowledgedChangeOnce()
    {
        using var agent = Agent.WithLongSongs();
        var (random, acknowledged) = (new Random(9), 0);
        for (var kills = 0; kills < 100; kills++)
        {
            agent.Launch(agent.Music, "--output", "null").WaitFor("snmpwalk");
            using var manager = new UdpManager(agent.Address);

            // The SET that was in flight is there whole or not at all.
            var stored = manager.Walk(Oids.QueueSong).Select(row => (int)row.Number).ToList();
            Assert.InRange(stored.Count, acknowledged, acknowledged + 1);
            Assert.Equal(Enumerable.Range(1, stored.Count).Select(SongOf), stored);
            Assert.Equal(stored.Count % 100, manager.Get(Oids.Bass).Number);
            acknowledged = stored.Count;

            for (var sets = random.Next(1, 20); sets > 0; sets--)
            {
                Assert.Equal(0, manager.Ask(Set(++acknowledged)).Status);
            }

            manager.Send(Set(acknowledged + 1).ToMessage());
            Thread.SpinWait(random.Next(40_000));
            agent.Process.Stop(Signal.Kill);
            acknowledged += manager.HasReply ? 1 : 0;
        }

        Assert.Equal(["ok"], Tool.Run("sqlite3", agent.Database, "PRAGMA integrity_check").Lines);

        static int SongOf(int number) => 1 + (number % 3);

        static Packet Set(int number) => new(Packet.Set, number, [.. Oids.Request(number, SongOf(number)), Binding.Int32Of(Oids.Bass, number % 100)]);
    }
}
