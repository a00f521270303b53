using SnmpJukebox.Core.Backups;
using SnmpJukebox.Core.Storage;
using SnmpJukebox.Core.Tests.Scheduling;

namespace SnmpJukebox.Core.Tests.Backups;

public class RestoredStateTests
{
    private static readonly DateTime Now = new(2027, 1, 4, 0, 0, 0, DateTimeKind.Utc);

    [Fact]
    public void TimersSinceTheBackup_NeitherSoundAgainNorCountAsMissed()
    {
        using var shop = new Shop();
        shop.Start("2027-01-04 07:10+01", "timer Hourly|every=1h");
        var restored = Rows.Instant("2027-01-04 10:00:20+01");
        using (var database = Database.OpenAsItIs(shop.DatabasePath))
        {
            RestoredState.Mark(database, restored);
            RestoredState.Settle(database, restored);
        }

        shop.Crash(restored);
        shop.RunUntil("2027-01-04 11:30+01");

        Assert.Equal(["01-04 11:00:00+01 Hourly"], shop.Heard);
        Assert.Equal(0u, shop.Zone.TimersMissed);
    }

    [Fact]
    public void OneBackupRestoredOntoOneNewMachineAfterAnother_PassesTheBootsOfEach()
    {
        var backup = new EngineIdentity("AA", Boots: 5, Machine: "");

        var first = backup.AfterLeap(Now).AfterLeap(Now).AfterBoots(500);
        var second = backup.AfterLeap(Now.AddHours(1));

        Assert.True(second.Boots > first.Boots);
    }

    [Theory]
    [InlineData(1970)]
    [InlineData(2200)]
    public void LeapWithAWrongClock_RisesAndStaysFarFromTheEnd(int year)
    {
        var leapt = new EngineIdentity("AA", Boots: 5, Machine: "").AfterLeap(new DateTime(year, 1, 1, 0, 0, 0, DateTimeKind.Utc));

        Assert.Equal(100_005, leapt.Boots);
    }
}
