namespace SnmpJukebox.Core.Storage;

internal enum StorageFault
{
    Other,
    Damaged,
    Newer,
    Foreign,
    InUse,
}

/// <summary>The state folder cannot be used. The message is a sentence for the operator.</summary>
public sealed class StorageException(string message) : Exception(message)
{
    internal StorageFault Fault { get; init; }
}
