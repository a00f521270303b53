namespace SnmpJukebox.EndToEnd.Tests.Scheduling;

/// <summary>jbSlotTable and jbTimerTable, with net-snmp.</summary>
public sealed class ScheduleTableTests : IDisposable
{
    private const string Slot = "jbSlotName.1 s Day jbSlotStatus.1 = createAndGo";
    private const string Timer = "jbTimerName.1 s Bell jbTimerStatus.1 = createAndGo";
    private const string Bell = Timer + " jbTimerAt.1 s 8:00 jbTimerMessage.1 s bell";
    private const string FileRows = "[[slot]]\nname = 'File'\n[[timer]]\nname = 'Noon'\nat = 12\nmessage = 'beep'";

    private readonly Venue _venue = new();

    private NetSnmp Snmp => _venue.Snmp;

    public void Dispose() => _venue.Dispose();

    [Fact]
    public void BadRows_AreRefusedAtTheirColumnWithASentenceAndLeaveNothing()
    {
        _venue.Start();

        AssertRefused(Slot + " jbSlotFrom.1 s 25:00", "wrongValue jbSlotFrom.1", "write it like 09:00");
        AssertRefused(Slot + " jbSlotDates.1 s 03/04/2027", "wrongValue jbSlotDates.1", "ambiguous");
        AssertRefused(Slot + " jbSlotPlay.1 s polka", "wrongValue jbSlotPlay.1", "playlist:NAME");
        AssertRefused(Slot + " jbSlotZones.1 s attic", "inconsistentValue jbSlotZones.1", "attic");
        AssertRefused("jbSlotStatus.1 = createAndGo", "inconsistentValue jbSlotStatus.1", "needs a \"name\"");
        AssertRefused(Timer + " jbTimerAt.1 s 8:00", "inconsistentValue jbTimerStatus.1", "either a \"message\" or a \"text\"");
        AssertRefused(Bell + " jbTimerEvery.1 s 20m", "inconsistentValue jbTimerStatus.1", "either \"at\"");
        AssertRefused(Timer + " jbTimerEvery.1 s 0s jbTimerMessage.1 s bell", "wrongValue jbTimerEvery.1", "no interval");
        Assert.Equal("wrongValue jbSlotVolume.1", Snmp.TrySet(Slot + " jbSlotVolume.1 = 101"));
        Assert.Equal("wrongValue jbSlotStatus.1", Snmp.TrySet("jbSlotName.1 s Day jbSlotStatus.1 = createAndWait"));
        Assert.Equal("wrongValue jbSlotStorageType.1", Snmp.TrySet(Slot + " jbSlotStorageType.1 = volatile"));
        Assert.Equal("wrongValue jbTimerStorageType.1", Snmp.TrySet(Bell + " jbTimerStorageType.1 = readOnly"));
        Assert.Equal("inconsistentName jbSlotName.1", Snmp.TrySet("jbSlotName.1 s Day"));
        Assert.StartsWith("noCreation", Snmp.TrySet(Slot.Replace(".1 ", ".1000001 ")));
        Assert.Equal("wrongValue jbTimerDays.1", Snmp.TrySet($"{Slot} {Bell} jbTimerDays.1 s someday"));
        Assert.Equal(("", ""), (Snmp.Column("jbSlotName"), Snmp.Column("jbTimerName")));

        void AssertRefused(string bindings, string error, string sentence)
        {
            Assert.Equal(error, Snmp.TrySet(bindings));
            Assert.Contains(sentence, Snmp.Get("jbLastRefusal.0"));
        }
    }

    [Fact]
    public void StoredRows_CanBeChangedAndOutliveACrashBesideThoseOfTheFile()
    {
        _venue.Start(FileRows);
        Snmp.Set($"{Slot} jbSlotDays.1 s Mon-Fri jbSlotStorageType.1 = nonVolatile {Bell} jbTimerWhenClosed.1 = true");
        Snmp.Set("jbSlotVolume.1 = 30 jbTimerPriority.1 = routine");
        Snmp.Set(Slot.Replace(".1 ", ".2 "));
        Snmp.Set("jbSlotStatus.2 = destroy");

        _venue.Agent.Process.Stop(Signal.Kill);
        _venue.Start(FileRows);

        Assert.Equal(["jbSlotStorageType.1 nonVolatile", "jbSlotStorageType.1000001 readOnly"], Snmp.Walk("jbSlotStorageType"));
        Assert.Equal(["jbTimerStorageType.1 nonVolatile", "jbTimerStorageType.1000001 readOnly"], Snmp.Walk("jbTimerStorageType"));
        Assert.Equal("Mon-Fri|30|active|2", Snmp.Get("jbSlotDays.1 jbSlotVolume.1 jbSlotStatus.1 jbSlotNextIndex.0"));
        Assert.Equal("8:00|routine|true|-1", Snmp.Get("jbTimerAt.1 jbTimerPriority.1 jbTimerWhenClosed.1 jbTimerVolume.1"));
    }

    [Fact]
    public void RowsOfTheFile_CannotBeChangedOrDestroyed()
    {
        _venue.Start(FileRows);

        Assert.All(
            ["jbSlotName.1000001 s Other", "jbSlotStatus.1000001 = destroy", "jbTimerAt.1000001 s 13:00", "jbTimerStatus.1000001 = destroy"],
            binding => Assert.Equal($"notWritable {binding.Split(' ')[0]}", Snmp.TrySet(binding)));
        Assert.Contains("settings file", Snmp.Get("jbLastRefusal.0"));
        Assert.Equal("File|12", Snmp.Get("jbSlotName.1000001 jbTimerAt.1000001"));
    }

    [Fact]
    public void RetryOfACreation_SucceedsButAnotherRowAtThatIndexDoesNot()
    {
        _venue.Start();
        var fromOnePort = $"--clientaddr={Ports.Free()} --clientaddrUsesPort=yes";

        Assert.All([Slot, Slot, Bell, Bell], bindings => Snmp.Run("snmpset", bindings, fromOnePort).Succeeded());

        Assert.Contains("inconsistentValue", Snmp.Run("snmpset", Slot.Replace("Day", "Night"), fromOnePort).Errors);
        Assert.Equal("inconsistentValue jbSlotStatus.1", Snmp.TrySet(Slot));
        Assert.Equal(("Day", "Bell"), (Snmp.Column("jbSlotName"), Snmp.Column("jbTimerName")));
        Assert.All(["jbSlotStatus.1 = destroy", "jbSlotStatus.1 = destroy"], binding => Assert.Equal("ok", Snmp.TrySet(binding)));
    }

    [Fact]
    public void ConfinedWriter_KeepsToItsOwnZonesAndGuestsChangeNothing()
    {
        _venue.Start();
        var confined = _venue.As("cafe-writer@cafe");
        Snmp.Set(Bell);

        Assert.StartsWith("noAccess", confined.TrySet(Slot));
        Assert.Equal("noAccess jbSlotZones.1", confined.TrySet(Slot + " jbSlotZones.1 s cafe,lobby"));
        Assert.StartsWith("noAccess", _venue.As("guest").TrySet(Slot));
        confined.Set(Slot + " jbSlotZones.1 s upstairs");
        Assert.All(
            ["jbSlotZones.1 s lobby", "jbTimerZones.1 s cafe", "jbTimerStatus.1 = destroy", "jbTrustClock.0 = trust"],
            binding => Assert.StartsWith("noAccess", confined.TrySet(binding)));
        Assert.Equal("upstairs|", Snmp.Get("jbSlotZones.1 jbTimerZones.1"));
    }
}
