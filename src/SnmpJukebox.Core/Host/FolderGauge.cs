namespace SnmpJukebox.Core.Host;

/// <summary>Measures one folder's disk on a thread of its own, so that a share that hangs holds up nothing, and costs one thread.</summary>
/// <param name="measured">Called on that thread, once <see cref="Latest"/> is new.</param>
internal sealed class FolderGauge(Func<StorageArea?> measure, Action measured, TimeProvider time)
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private volatile StorageArea? _latest;
    private volatile bool _isMeasuring;
    private long _began;

    /// <summary>Null while the disk does not answer: old figures must not pass for new.</summary>
    public StorageArea? Latest => IsStuck ? null : _latest;

    private bool IsStuck => _isMeasuring && time.GetElapsedTime(Volatile.Read(ref _began)) >= Patience;

    /// <summary>Returns at once. Only one thread may call it.</summary>
    public void Refresh()
    {
        if (_isMeasuring)
        {
            return;
        }

        Volatile.Write(ref _began, time.GetTimestamp());
        _isMeasuring = true;
        new Thread(Measure) { IsBackground = true, Name = "disk gauge" }.Start();
    }

    private void Measure()
    {
        _latest = measure();
        _isMeasuring = false;
        measured();
    }
}
