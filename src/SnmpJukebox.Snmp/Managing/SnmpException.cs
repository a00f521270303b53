namespace SnmpJukebox.Snmp.Managing;

/// <summary>The other side did not answer, or refused the credentials. The message is a clause.</summary>
public sealed class SnmpException(string cause) : Exception(cause);
