using System.Net;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Security;

/// <summary>What a principal may do. Each level includes those before it.</summary>
public enum Access
{
    Read = 1,

    /// <summary>It may write only to the tables that are declared open to it.</summary>
    Request = 2,

    Write = 3,
}

/// <summary>Someone whom the agent knows.</summary>
/// <param name="Name">Goes into logs, so it is never a community string.</param>
public sealed record Principal(string Name, Access Access)
{
    /// <summary>Where its requests may come from. Null is anywhere.</summary>
    public IPNetwork[]? Networks { get; init; }

    /// <summary>The names of the contexts that it may use. Null is all.</summary>
    public string[]? Contexts { get; init; }

    /// <summary>Set for a community, which many share.</summary>
    public bool IsShared { get; init; }

    /// <summary>Subtrees that its SETs reach, whatever its level.</summary>
    internal IReadOnlyList<Oid> AlsoWrites { get; init; } = [];

    /// <summary>How many requests of its own it may have waiting. The engine leaves that to the tables. Null is any number.</summary>
    internal int? RequestLimit { get; init; }

    internal bool OnlyReads => Access == Access.Read && AlsoWrites.Count == 0;

    public bool MayComeFrom(IPAddress address) => Networks?.Any(network => network.Contains(address)) != false;

    internal bool MayWrite(Oid instance, Access needed) =>
        Access >= needed || AlsoWrites.Any(subtree => instance.Arcs.StartsWith(subtree.Arcs));

    internal bool MayUse(string context) => Contexts?.Contains(context) != false;
}

/// <summary>Who sent a request.</summary>
/// <param name="Source">Null if it came through a master agent, which does not tell.</param>
public sealed record Requester(Principal Principal, IPEndPoint? Source);

/// <summary>Lets whoever has a credential in as a principal.</summary>
public sealed record Grant(Credential Credential, Principal Principal);
