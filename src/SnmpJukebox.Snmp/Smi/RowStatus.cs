namespace SnmpJukebox.Snmp.Smi;

/// <summary>The textual convention of RFC 2579.</summary>
public enum RowStatus
{
    Active = 1,
    NotInService = 2,
    NotReady = 3,
    CreateAndGo = 4,
    CreateAndWait = 5,
    Destroy = 6,
}
