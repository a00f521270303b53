using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Web.Api;

/// <summary>What the page calls the place. Each of the three is null unless the settings give it.</summary>
internal sealed record SiteName(string? Chosen = null, string? SysName = null, string? SysLocation = null)
{
    /// <summary>What the settings leave open, a manager may have set over SNMP.</summary>
    public string In(JukeboxState state)
    {
        string?[] candidates =
        [
            Chosen,
            SysName ?? state.Properties.GetValueOrDefault(Snmpv2.SysName.Name),
            SysLocation ?? state.Properties.GetValueOrDefault(Snmpv2.SysLocation.Name),
        ];
        return candidates.FirstOrDefault(name => !string.IsNullOrWhiteSpace(name)) ?? "SnmpJukebox";
    }
}
