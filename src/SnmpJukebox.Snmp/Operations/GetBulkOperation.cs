using System.Buffers;
using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Operations;

/// <summary>GETBULK: RFC 3416 section 4.2.3. Each name is searched for once, then followed with a cursor.</summary>
/// <param name="budget">Where the reply is cut.</param>
/// <param name="room">What the first repetition may take, since a manager that gets no whole row may think that the table has ended.</param>
internal readonly struct GetBulkOperation(ObjectTree tree, object view, MessageBuffer reply, int budget, int room)
{
    private const int MostRowsAhead = 50;

    /// <param name="position">Kept at the binding in hand, for a genErr's index.</param>
    /// <returns>Null unless it looks like a step of a walk that will go on.</returns>
    public ReadAhead? Run(in Pdu pdu, ref int position)
    {
        var walks = ArrayPool<Walk>.Shared.Rent(pdu.Count);
        Fill(pdu, walks.AsSpan(0, pdu.Count), ref position);
        var isPlainWalk = pdu is { Count: 1, NonRepeaters: <= 0, MaxRepetitions: > 1 } && !walks[0].HasEnded;
        var rows = Math.Min(pdu.MaxRepetitions, MostRowsAhead);
        ReadAhead? ahead = isPlainWalk ? new ReadAhead(tree, view, walks[0].Cursor, rows) : null;
        ArrayPool<Walk>.Shared.Return(walks);
        return ahead;
    }

    private void Fill(in Pdu pdu, Span<Walk> walks, ref int position)
    {
        var nonRepeaters = Math.Clamp(pdu.NonRepeaters, 0, pdu.Count);
        var firstRound = pdu.MaxRepetitions > 0 ? pdu.Count : nonRepeaters;
        var request = new VarBindReader(pdu.VarBinds, stackalloc uint[BerOid.MaxArcs]);
        for (position = 1; position <= firstRound && request.MoveNext(); position++)
        {
            pdu.VarBinds.Overlaps(request.EncodedName, out var offset);
            ref var walk = ref walks[position - 1];
            walk = new Walk { Cursor = tree.After(view, request.Name), Asked = offset..(offset + request.EncodedName.Length) };
            if (!TryStep(ref walk, pdu.VarBinds, room))
            {
                return;
            }
        }

        for (var round = 1; round < pdu.MaxRepetitions && !HaveAllEnded(walks[nonRepeaters..]); round++)
        {
            for (position = nonRepeaters + 1; position <= walks.Length; position++)
            {
                if (!TryStep(ref walks[position - 1], pdu.VarBinds, budget))
                {
                    return;
                }
            }
        }
    }

    private static bool HaveAllEnded(ReadOnlySpan<Walk> walks)
    {
        foreach (ref readonly var walk in walks)
        {
            if (!walk.HasEnded)
            {
                return false;
            }
        }

        return true;
    }

    private bool TryStep(ref Walk walk, ReadOnlySpan<byte> request, int limit)
    {
        if (tree.TryReadNext(view, ref walk.Cursor, out var next))
        {
            (walk.LastPrefix, walk.LastIndex) = (next.Object.Oid.Encoded, next.Index);
            return reply.TryAppend(walk.LastPrefix, walk.LastIndex, next.Value, limit);
        }

        // The end carries the last name found, or the name asked for if there was none.
        walk.HasEnded = true;
        return reply.TryAppend(walk.LastPrefix ?? request[walk.Asked], walk.LastIndex, SnmpValue.Empty(SnmpType.EndOfMibView), limit);
    }

    private struct Walk
    {
        public Cursor Cursor;
        public Range Asked;
        public byte[]? LastPrefix;
        public RowIndex? LastIndex;
        public bool HasEnded;
    }
}
