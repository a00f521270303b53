namespace SnmpJukebox.Snmp.Objects;

/// <summary>Tells a sender's SETs apart. The content counts too, since some managers use one request-id for everything.</summary>
/// <param name="Digest">Of the context's name and the bindings.</param>
internal readonly record struct SetIdentity(long RequestId, string Digest);

/// <summary>
/// A transaction that knows which SETs are not safe to repeat, and stores a note of them with their
/// changes. Of any other transaction the engine must assume that none is safe, and keeps the notes in memory.
/// </summary>
internal interface IRemembersSets
{
    /// <summary>Whether this is the retry of a SET that must not be applied again. It is asked before any binding is tried.</summary>
    bool HasApplied(SetIdentity set);

    /// <summary>Called when every binding has passed, before the transaction is stored.</summary>
    void Remember(SetIdentity set);
}
