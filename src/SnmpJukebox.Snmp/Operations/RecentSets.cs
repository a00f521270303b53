using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;

namespace SnmpJukebox.Snmp.Operations;

/// <summary>
/// The SETs that succeeded lately, so that a retry after a lost reply is not applied again. A SET
/// that failed changed nothing, and is simply tried anew. Only the write thread uses this, and only
/// for a transaction that is no <see cref="IRemembersSets"/>.
/// </summary>
internal sealed class RecentSets(TimeProvider time)
{
    private const int Capacity = 16_384;
    private static readonly TimeSpan Lifetime = TimeSpan.FromSeconds(30);

    private readonly Dictionary<(Requester, long RequestId), Applied> _latest = [];
    private readonly Queue<Applied> _byAge = new();

    public bool Contains(Requester requester, SetIdentity set) =>
        _latest.TryGetValue((requester, set.RequestId), out var applied) && IsFresh(applied) && applied.Digest == set.Digest;

    public void Add(Requester requester, SetIdentity set)
    {
        while (_byAge.TryPeek(out var oldest) && (_byAge.Count >= Capacity || !IsFresh(oldest)))
        {
            _byAge.Dequeue();
            if (ReferenceEquals(_latest.GetValueOrDefault(oldest.Key), oldest))
            {
                _latest.Remove(oldest.Key);
            }
        }

        var applied = new Applied((requester, set.RequestId), set.Digest, time.GetTimestamp());
        _latest[applied.Key] = applied;
        _byAge.Enqueue(applied);
    }

    private bool IsFresh(Applied applied) => time.GetElapsedTime(applied.Timestamp) < Lifetime;

    private sealed record Applied((Requester, long RequestId) Key, string Digest, long Timestamp);
}
