using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Managing;

/// <summary>Asks one agent, in v2c for a community and in v3 for a user. One thread uses it. Every fault is an <see cref="SnmpException"/>.</summary>
/// <param name="timeout">For each try.</param>
public sealed class SnmpManager(SnmpEndpoint agent, Credential credential, string context, TimeSpan timeout, int retries) : IDisposable
{
    private const int Repetitions = 50;
    private const int LongestWalk = 2_000_000;

    private readonly Session _session = credential is Community community
        ? new CommunitySession(agent, community, context, timeout, retries)
        : new UsmSession(agent, (UsmUser)credential, context, timeout, retries);

    /// <summary>A value for each name. What the agent does not have is an exception value.</summary>
    public IReadOnlyList<SnmpValue> Get(params IReadOnlyList<Oid> names)
    {
        var reply = Ask(PduType.Get, names);
        if (reply.Status == ErrorStatus.TooBig && names.Count > 1)
        {
            return [.. names.Chunk((names.Count + 1) / 2).SelectMany(half => Get(half))];
        }

        return Checked(reply).Select(found => found.Name).SequenceEqual(names)
            ? [.. reply.VarBinds.Select(found => found.Value)]
            : throw new SnmpException("it answers for other objects than were asked for");
    }

    /// <summary>The reply says whether it was carried out.</summary>
    public SnmpReply Set(params IReadOnlyList<VarBind> values) => _session.Request(new OutgoingPdu(PduType.Set, values));

    /// <summary>Everything under a name, fetched as it is read.</summary>
    public IEnumerable<VarBind> Walk(Oid root)
    {
        for (var (last, count) = (root, 0); count < LongestWalk;)
        {
            var batch = Checked(Ask(PduType.GetBulk, [last], Repetitions));
            foreach (var found in batch.Count > 0 ? batch : throw new SnmpException("its reply is empty"))
            {
                if (found.Value.IsException || !found.Name.Arcs.StartsWith(root.Arcs))
                {
                    yield break;
                }

                last = found.Name.Arcs.SequenceCompareTo(last.Arcs) > 0 ? found.Name : throw new SnmpException("its objects are out of order");
                count++;
                yield return found;
            }
        }

        throw new SnmpException("its table does not end");
    }

    public void Dispose() => _session.Dispose();

    private static IReadOnlyList<VarBind> Checked(SnmpReply reply) => reply.Status switch
    {
        ErrorStatus.NoError => reply.VarBinds,
        ErrorStatus.AuthorizationError or ErrorStatus.NoAccess => throw new SnmpException("it refuses these credentials from here, at this level or for this zone") { IsRefusal = true },
        _ => throw new SnmpException($"it answers with the error {reply.Status}"),
    };

    private SnmpReply Ask(PduType type, IEnumerable<Oid> names, int repetitions = 0) =>
        _session.Request(new OutgoingPdu(type, [.. names.Select(name => new VarBind(name, SnmpValue.Empty(SnmpType.Null)))], repetitions));
}
