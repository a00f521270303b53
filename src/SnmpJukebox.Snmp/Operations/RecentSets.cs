using SnmpJukebox.Snmp.Security;

namespace SnmpJukebox.Snmp.Operations;

/// <summary>
/// The SETs that succeeded lately, so that a retry after a lost reply is not applied again. A SET
/// that failed changed nothing, and is simply tried anew. Only the write thread uses this.
/// </summary>
internal sealed class RecentSets(TimeProvider time)
{
    private const int Capacity = 16_384;
    private static readonly TimeSpan Lifetime = TimeSpan.FromSeconds(30);

    private readonly Dictionary<(Requester, int RequestId), Applied> _latest = [];
    private readonly Queue<Applied> _byAge = new();

    // The content counts too, since some managers use one request-id for everything.
    public bool Contains(Requester requester, int requestId, byte[] digest) =>
        _latest.TryGetValue((requester, requestId), out var applied) && IsFresh(applied) && applied.Digest.SequenceEqual(digest);

    public void Add(Requester requester, int requestId, byte[] digest)
    {
        while (_byAge.TryPeek(out var oldest) && (_byAge.Count >= Capacity || !IsFresh(oldest)))
        {
            _byAge.Dequeue();
            if (ReferenceEquals(_latest.GetValueOrDefault(oldest.Key), oldest))
            {
                _latest.Remove(oldest.Key);
            }
        }

        var applied = new Applied((requester, requestId), digest, time.GetTimestamp());
        _latest[applied.Key] = applied;
        _byAge.Enqueue(applied);
    }

    private bool IsFresh(Applied applied) => time.GetElapsedTime(applied.Timestamp) < Lifetime;

    private sealed record Applied((Requester, int RequestId) Key, byte[] Digest, long Timestamp);
}
