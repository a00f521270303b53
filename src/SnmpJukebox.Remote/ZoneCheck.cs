using SnmpJukebox.Remote.Client;
using SnmpJukebox.Snmp.Managing;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>
/// An agent gives no answer to a community with an unknown zone. So a zone that does not answer at once is looked for in
/// the agent's list, in place of waiting out the time.
/// </summary>
internal static class ZoneCheck
{
    public static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(0.25);

    /// <summary>The zone's name as the agent spells it, or as it was given if the agent does not tell.</summary>
    /// <param name="quick">The agent in that zone, with one short try for each request.</param>
    public static string Spell(RemoteAgent quick)
    {
        if (Answers(quick) || ListZones(quick) is not [_, ..] zones)
        {
            return quick.Zone;
        }

        return zones.Find(zone => zone.Equals(quick.Zone, StringComparison.OrdinalIgnoreCase))
            ?? throw CommandException.Failed($"There is no zone \"{quick.Zone}\". There are: {string.Join(", ", zones)}.");
    }

    private static bool Answers(RemoteAgent agent)
    {
        try
        {
            agent.Get(Jb.PlayState);
            return true;
        }
        catch (SnmpException)
        {
            return false;
        }
    }

    private static List<string> ListZones(RemoteAgent agent)
    {
        try
        {
            using var first = agent.InZone("");
            return [.. first.Column(Jb.ZoneName).Select(row => row.Value.Text)];
        }
        catch (SnmpException)
        {
            return [];
        }
    }
}
