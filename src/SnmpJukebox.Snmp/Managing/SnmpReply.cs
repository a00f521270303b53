using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Managing;

/// <summary>A Response-PDU.</summary>
public sealed record SnmpReply(ErrorStatus Status, int ErrorIndex, IReadOnlyList<VarBind> VarBinds);
