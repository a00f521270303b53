using System.Text.RegularExpressions;

namespace SnmpJukebox.EndToEnd.Tests.Released;

/// <summary>All that an agent answers in each of its zones, as net-snmp prints it.</summary>
internal static partial class AnswerFacts
{
    public const string EngineBoots = "snmpEngineBoots.0";
    private const string EngineTime = "snmpEngineTime.0";

    // Named, so that a module which is added later does not rename what is recorded.
    private const string Modules = "-M mibs:mibs/base -m SNMPv2-MIB:SNMP-FRAMEWORK-MIB:AUDIO-PLAYBACK-CONTROL-MIB:SNMP-JUKEBOX-MIB"
        + ":IF-MIB:IP-MIB:HOST-RESOURCES-MIB";

    public static List<string> Read(NetSnmp snmp) => [.. snmp.Column("jbZoneName").Split('|').SelectMany(zone => OfZone(snmp, zone))];

    private static IEnumerable<string> OfZone(NetSnmp snmp, string zone)
    {
        var inZone = snmp with { Credentials = $"-v2c -c public@{zone}", MibOptions = Modules };
        var walk = inZone.Run("snmpwalk", ".1", "-Os --hexOutputLength=0").Succeeded();
        var answers = walk.Lines
            .Where(line => !line.Contains("No more variables", StringComparison.Ordinal))
            .Select(line => line.TrimEnd().Split(" = ", 2))
            .Select(parts => new Answer(parts[0], parts[1]))
            .Where(answer => !HostObject().IsMatch(answer.Object))
            .ToList();

        foreach (var answer in answers)
        {
            yield return $"{zone} {answer.Instance}: {(IsPassing(answer) ? answer.Type : answer.Value)}";
        }

        // Without these, a row too many would pass for growth.
        foreach (var (column, rows) in answers.Where(IsStoredRow).CountBy(answer => answer.Object))
        {
            yield return $"{zone} {column}: row count {rows}";
        }
    }

    private static bool IsPassing(Answer answer) => answer.Type is "Counter32" or "Timeticks"
        || answer.Instance == EngineTime
        || PassingObject().IsMatch(answer.Object);

    private static bool IsStoredRow(Answer answer) => !answer.Instance.EndsWith(".0", StringComparison.Ordinal)
        && !ProgramsOwnColumn().IsMatch(answer.Object);

    // What depends on the clock, chance, the version or the machine. Only its type is recorded.
    [GeneratedRegex("^(sysDescr|snmpSetSerialNo|jb(Zone)?(Unplanned)?SilenceSeconds|jbLocalTime|jbClockSynchronized)$")]
    private static partial Regex PassingObject();

    // Even their rows depend on the machine, and none of it is stored.
    [GeneratedRegex("^(if|ip|hr)[A-Z]")]
    private static partial Regex HostObject();

    // Tables that describe the program, and so may gain rows.
    [GeneratedRegex("^(sysOR|jbStage)")]
    private static partial Regex ProgramsOwnColumn();

    /// <param name="Value">Such as "Gauge32: 7".</param>
    private sealed record Answer(string Instance, string Value)
    {
        public string Object => Instance.Split('.')[0];

        public string Type => Value.Split(':')[0];
    }
}
