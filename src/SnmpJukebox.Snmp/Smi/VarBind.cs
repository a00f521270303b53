namespace SnmpJukebox.Snmp.Smi;

public readonly record struct VarBind(Oid Name, SnmpValue Value);
