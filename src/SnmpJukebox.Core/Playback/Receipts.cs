namespace SnmpJukebox.Core.Playback;

internal sealed record Receipt(string Key, DateTime Time);

/// <summary>
/// Requests that were carried out lately and left nothing behind to tell their retry by. They are
/// stored with the change, so that a retry across a crash is known too.
/// </summary>
internal sealed class Receipts
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromSeconds(30);

    private const int Capacity = 2 * PlayQueue.MostEntries;

    private readonly Dictionary<string, Receipt> _byKey = [];
    private readonly Queue<Receipt> _byAge = new();

    public bool Contains(string key, DateTime now) => _byKey.TryGetValue(key, out var receipt) && IsFresh(receipt, now);

    public void Add(Receipt receipt)
    {
        while (_byAge.TryPeek(out var oldest) && (_byAge.Count >= Capacity || !IsFresh(oldest, receipt.Time)))
        {
            _byAge.Dequeue();
            if (_byKey.GetValueOrDefault(oldest.Key) == oldest)
            {
                _byKey.Remove(oldest.Key);
            }
        }

        _byKey[receipt.Key] = receipt;
        _byAge.Enqueue(receipt);
    }

    // The clock may have been set back.
    private static bool IsFresh(Receipt receipt, DateTime now) => (now - receipt.Time).Duration() < Lifetime;
}
