namespace SnmpJukebox.Mibs.Standard;

/// <summary>What the system group says. A value that is given here cannot be set over SNMP.</summary>
public sealed record SystemIdentity(string Description, string? Name = null, string? Location = null, string? Contact = null);
