namespace SnmpJukebox.Snmp.Smi;

internal readonly record struct VarBind(Oid Name, SnmpValue Value);
