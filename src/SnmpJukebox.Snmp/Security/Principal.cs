namespace SnmpJukebox.Snmp.Security;

/// <summary>What a principal may do. Each level includes those before it.</summary>
public enum Access
{
    Read = 1,
    Write = 3,
}

/// <summary>Someone whom the agent knows.</summary>
/// <param name="Name">Goes into logs, so it is never a community string.</param>
public sealed record Principal(string Name, Access Access);

/// <summary>Who sent a request, and from which address and port.</summary>
public sealed record Requester(Principal Principal, string Source);
