using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Remote;

/// <summary>What an agent's settings file tells of how to reach it.</summary>
/// <param name="Zones">Their names, in order.</param>
internal sealed record KnownAgent(IReadOnlyList<SnmpEndpoint> Listeners, IReadOnlyList<Grant> Grants, IReadOnlyList<string> Zones)
{
    /// <summary>Where deployment puts the file.</summary>
    public static string InstalledPath =>
        OperatingSystem.IsWindows() ? Path.Join(AppContext.BaseDirectory, "snmpjukebox.toml") : "/etc/snmpjukebox/snmpjukebox.toml";

    /// <summary>Its address from its own machine, at best one from which a credential may come. Null for a subagent that has none.</summary>
    public SnmpEndpoint? LocalEndpoint => Listeners
        .Where(listener => listener.Address is not NamedEndPoint)
        .Select(listener => listener.FromOwnMachine())
        .MaxBy(endpoint => Grants.Count(grant => grant.Principal.MayComeFrom(endpoint.Address.Address)));

    /// <summary>The least that will do for reading, and the most that there is for a change. Null if the file has none.</summary>
    /// <param name="zone">Empty for the first.</param>
    public Grant? GrantFor(SnmpEndpoint endpoint, string zone, bool willChange) => Grants.MaxBy(grant =>
    {
        var principal = grant.Principal;
        var level = (2 * (int)principal.Access) + (principal.AlsoWrites.Count > 0 ? 1 : 0);
        var mayUseZone = principal.MayUse(zone == "" ? Zones[0] : zone);
        return (principal.MayComeFrom(endpoint.Address.Address), mayUseZone, willChange ? level : -level, grant.Credential is UsmUser);
    });
}
