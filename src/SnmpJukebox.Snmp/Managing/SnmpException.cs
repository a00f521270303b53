namespace SnmpJukebox.Snmp.Managing;

/// <summary>The other side gave no usable answer. The message is a clause.</summary>
public sealed class SnmpException(string cause) : Exception(cause)
{
    /// <summary>It is there, and has turned the credentials down.</summary>
    public bool IsRefusal { get; init; }
}
