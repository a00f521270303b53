using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Objects;

/// <summary>A place between two instances. It holds for one view, so a walk goes on from it with no search.</summary>
internal record struct Cursor(int Object, int Row);

internal readonly record struct Instance(MibObject Object, RowIndex Index, SnmpValue Value)
{
    public uint[] Name => [.. Object.Oid.Arcs, .. Index.Arcs];
}

/// <summary>All object types in OID order. Any name is found with two binary searches: the object, then its row.</summary>
internal sealed class ObjectTree
{
    private readonly MibObject[] _objects;

    public ObjectTree(IEnumerable<MibObject> objects)
    {
        _objects = [.. objects];
        Array.Sort(_objects, (left, right) => left.Oid.Arcs.SequenceCompareTo(right.Oid.Arcs));
        foreach (var (first, second) in _objects.Zip(_objects.Skip(1)))
        {
            if (second.Oid.Arcs.StartsWith(first.Oid.Arcs))
            {
                throw new ArgumentException($"{second.Oid} is declared twice or lies under {first.Oid}.", nameof(objects));
            }
        }
    }

    /// <summary>The object type that a name falls under, if any.</summary>
    public MibObject? Owner(ReadOnlySpan<uint> name) => Search(name) is >= 0 and var position ? _objects[position] : null;

    /// <summary>The value, or noSuchObject, or noSuchInstance.</summary>
    public SnmpValue Get(object view, ReadOnlySpan<uint> name)
    {
        if (Owner(name) is not { } owner)
        {
            return SnmpValue.Empty(SnmpType.NoSuchObject);
        }

        return RowIndex.Of(name[owner.Oid.Arcs.Length..]) is { } index
            && owner.Search(view, index) is >= 0 and var row
            && owner.TryRead(view, row, out _, out var value)
                ? value
                : SnmpValue.Empty(SnmpType.NoSuchInstance);
    }

    /// <summary>The place just after a name, which need not exist.</summary>
    public Cursor After(object view, ReadOnlySpan<uint> name)
    {
        var position = Search(name);
        if (position < 0)
        {
            return new Cursor(~position, 0);
        }

        var owner = _objects[position];
        if (name[owner.Oid.Arcs.Length..] is not [var first, .. var rest])
        {
            return new Cursor(position, 0);
        }

        var row = owner.Search(view, new RowIndex(first, rest.IsEmpty ? 0 : rest[0]));
        return new Cursor(position, row >= 0 ? row + 1 : ~row);
    }

    /// <summary>Reads the instance after the cursor and moves past it. False at the end of the tree.</summary>
    public bool TryReadNext(object view, ref Cursor cursor, out Instance instance)
    {
        for (; cursor.Object < _objects.Length; cursor = new Cursor(cursor.Object + 1, 0))
        {
            var current = _objects[cursor.Object];
            if (current.TryRead(view, cursor.Row, out var index, out var value))
            {
                cursor.Row++;
                instance = new Instance(current, index, value);
                return true;
            }
        }

        instance = default;
        return false;
    }

    // The position of the name's owner, or the complement of the first object after the name.
    private int Search(ReadOnlySpan<uint> name)
    {
        var (low, high) = (0, _objects.Length - 1);
        while (low <= high)
        {
            var middle = (low + high) >>> 1;
            var arcs = _objects[middle].Oid.Arcs;
            var common = arcs.CommonPrefixLength(name);
            if (common == arcs.Length)
            {
                return middle;
            }

            (low, high) = common < name.Length && arcs[common] < name[common] ? (middle + 1, high) : (low, middle - 1);
        }

        return ~low;
    }
}
