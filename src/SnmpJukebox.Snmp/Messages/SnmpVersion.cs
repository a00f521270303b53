namespace SnmpJukebox.Snmp.Messages;

/// <summary>Each value is the number in a message's version field.</summary>
internal enum SnmpVersion
{
    V1 = 0,
    V2c = 1,
    V3 = 3,
}
