using SnmpJukebox.Snmp.Security;

namespace SnmpJukebox.Snmp.Objects;

/// <summary>An SNMP context: a tree of objects and the state behind it. <see cref="MibBuilder{TView, TEdit}"/> makes one.</summary>
public sealed class MibContext
{
    internal MibContext(string name, ObjectTree tree, Func<object> read, Func<Requester, ISetTransaction> begin)
    {
        Name = name;
        Tree = tree;
        Read = read;
        Begin = begin;
    }

    public string Name { get; }

    internal ObjectTree Tree { get; }

    internal Func<object> Read { get; }

    internal Func<Requester, ISetTransaction> Begin { get; }
}
