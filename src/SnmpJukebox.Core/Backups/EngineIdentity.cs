using System.Globalization;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Backups;

/// <summary>What SNMPv3 managers know the agent by, as the database keeps it. Under one id, the boots must never fall (RFC 3414, 2.2.2).</summary>
/// <param name="Id">In hex.</param>
/// <param name="Machine">The <see cref="MachineId"/> of the machine that the id belongs to, or empty.</param>
internal sealed record EngineIdentity(string Id, int Boots, string Machine)
{
    private const string IdProperty = "snmpEngineID";
    private const string BootsProperty = "snmpEngineBoots";
    private const string MachineProperty = "machine";

    private const int LeapWithoutClock = 100_000;

    // Just after a leap, a few starts can put the count ahead of a clock that is right.
    private const int BootsAheadOfClock = 60;

    // A clock that is wildly ahead must not use up the count.
    private const int MostFromClock = 2_000_000_000;

    private static readonly DateTime Epoch = new(2026, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    /// <summary>Null before the first start.</summary>
    public static EngineIdentity? Of(IReadOnlyDictionary<string, string> properties)
    {
        if (!properties.TryGetValue(IdProperty, out var id))
        {
            return null;
        }

        var boots = int.Parse(properties.GetValueOrDefault(BootsProperty, "0"), CultureInfo.InvariantCulture);
        return new EngineIdentity(id, boots, properties.GetValueOrDefault(MachineProperty, ""));
    }

    public static EngineIdentity? Read(Database database) =>
        Of(database.Query("SELECT name, value FROM property", row => KeyValuePair.Create(row.Text(0), row.Text(1))).ToDictionary());

    /// <summary>Where either machine is unknown, it is not.</summary>
    public bool IsOfAnotherMachineThan(string machine) => Machine != "" && machine != "" && Machine != machine;

    public EngineIdentity AfterBoots(int count) => this with { Boots = (int)Math.Min(int.MaxValue, (long)Boots + count) };

    /// <summary>
    /// For a copy, whose original may have started any number of times since. No agent starts every second, so the seconds
    /// since a fixed day are more than it can have counted, even if it has leapt itself.
    /// </summary>
    public EngineIdentity AfterLeap(DateTime now)
    {
        var seconds = (now - Epoch).TotalSeconds;
        var isClockCredible = seconds > Boots - BootsAheadOfClock && seconds < MostFromClock;
        return isClockCredible ? this with { Boots = Math.Max(Boots, (int)seconds) } : AfterBoots(LeapWithoutClock);
    }

    public Dictionary<string, string> ToProperties() => new()
    {
        [IdProperty] = Id,
        [BootsProperty] = Boots.ToString(CultureInfo.InvariantCulture),
        [MachineProperty] = Machine,
    };

    /// <summary>Inside the caller's transaction.</summary>
    public void Save(Database database)
    {
        foreach (var (name, value) in ToProperties())
        {
            database.Execute("REPLACE INTO property VALUES (?1, ?2)", name, value);
        }
    }
}
