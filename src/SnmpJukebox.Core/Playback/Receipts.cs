namespace SnmpJukebox.Core.Playback;

/// <param name="Key">A subject, which may be followed by a line with what was asked under it.</param>
internal sealed record Receipt(string Key, DateTime Time)
{
    /// <summary>Of the receipts with one subject, only the latest counts.</summary>
    public string Subject { get; } = SubjectOf(Key);

    public static string KeyOf(string subject, string content) => $"{subject}\n{content}";

    public static string SubjectOf(string key) => key.Split('\n', 2)[0];
}

/// <summary>
/// Requests that were carried out lately and left nothing behind to tell their retry by. They are
/// stored with the change, so that a retry across a crash is known too.
/// </summary>
internal sealed class Receipts
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromSeconds(30);

    private const int Capacity = 2 * PlayQueue.MostEntries;

    private readonly Dictionary<string, Receipt> _bySubject = [];
    private readonly Queue<Receipt> _byAge = new();

    public bool Contains(string key, DateTime now) => Find(Receipt.SubjectOf(key), now)?.Key == key;

    public Receipt? Find(string subject, DateTime now) =>
        _bySubject.TryGetValue(subject, out var receipt) && IsFresh(receipt, now) ? receipt : null;

    public void Add(Receipt receipt)
    {
        while (_byAge.TryPeek(out var oldest) && (_byAge.Count >= Capacity || !IsFresh(oldest, receipt.Time)))
        {
            _byAge.Dequeue();
            if (_bySubject.GetValueOrDefault(oldest.Subject) == oldest)
            {
                _bySubject.Remove(oldest.Subject);
            }
        }

        _bySubject[receipt.Subject] = receipt;
        _byAge.Enqueue(receipt);
    }

    // The clock may have been set back.
    private static bool IsFresh(Receipt receipt, DateTime now) => (now - receipt.Time).Duration() < Lifetime;
}
