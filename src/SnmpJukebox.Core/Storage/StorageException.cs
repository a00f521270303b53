namespace SnmpJukebox.Core.Storage;

/// <summary>The state folder cannot be used. The message is a sentence for the operator.</summary>
public sealed class StorageException(string message) : Exception(message);
