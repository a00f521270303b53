namespace SnmpJukebox.Serving;

internal static class NetSnmpTarget
{
    /// <summary>An endpoint as people type it for net-snmp's tools, whose default is UDP.</summary>
    public static string Of(string endpoint) => endpoint.StartsWith("udp:", StringComparison.Ordinal) ? endpoint[4..] : endpoint;
}
