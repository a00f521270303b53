using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.AgentX;

/// <summary>Get, GetNext and GetBulk: RFC 2741 section 7.2.3.</summary>
internal sealed class AgentXReads(ObjectTree tree, object view, AgentXWriter response)
{
    public static AgentXWriter Answer(AgentXHeader header, AgentXReader request, MibContext context)
    {
        var (nonRepeaters, repetitions) = header.Type == AgentXType.GetBulk ? (request.UInt16(), request.UInt16()) : (int.MaxValue, 0);
        List<SearchRange> ranges = [];
        while (!request.IsAtEnd)
        {
            ranges.Add(new SearchRange(request.Arcs(out var isIncluded), isIncluded, request.Arcs(out _)));
        }

        var response = AgentXWriter.ResponseTo(header);
        var reads = new AgentXReads(context.Tree, context.Read(), response);
        if (header.Type == AgentXType.Get)
        {
            ranges.ForEach(reads.Get);
            return response;
        }

        ranges.Take(nonRepeaters).ToList().ForEach(range => reads.Next(range));
        List<SearchRange> repeaters = [.. ranges.Skip(nonRepeaters)];
        for (var round = 0; round < repetitions && response.Length < MessageBuffer.MaxMessageSize && !repeaters.All(range => range.HasEnded); round++)
        {
            repeaters = repeaters.ConvertAll(reads.Next);
        }

        return response;
    }

    private void Get(SearchRange range) => response.VarBind(range.Start, tree.Get(view, range.Start));

    // Returns what is left of the range.
    private SearchRange Next(SearchRange range)
    {
        var (name, value) = (range.Start, range.IsIncluded ? tree.Get(view, range.Start) : SnmpValue.Empty(SnmpType.EndOfMibView));
        if (value.IsException && tree.After(view, range.Start) is var cursor && tree.TryReadNext(view, ref cursor, out var next))
        {
            (name, value) = (next.Name, next.Value);
        }

        if (value.IsException || (range.End.Length > 0 && name.AsSpan().SequenceCompareTo(range.End) >= 0))
        {
            response.VarBind(range.Start, SnmpValue.Empty(SnmpType.EndOfMibView));
            return range with { HasEnded = true };
        }

        response.VarBind(name, value);
        return range with { Start = name, IsIncluded = false };
    }

    private sealed record SearchRange(uint[] Start, bool IsIncluded, uint[] End, bool HasEnded = false);
}
