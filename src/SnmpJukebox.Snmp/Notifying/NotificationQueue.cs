namespace SnmpJukebox.Snmp.Notifying;

/// <summary>Notifications that wait for one sender. Adding never waits: when it is full the oldest goes.</summary>
internal sealed class NotificationQueue
{
    public const int Capacity = 256;

    private readonly Queue<Notification> _waiting = new();
    private readonly List<Notification> _lent = [];
    private readonly TaskCompletionSource _closed = new();

    public bool IsClosed => _closed.Task.IsCompleted;

    public bool IsEmpty
    {
        get
        {
            lock (_waiting)
            {
                return _waiting.Count == 0;
            }
        }
    }

    /// <returns>False if the oldest had to go.</returns>
    public bool Add(Notification notification)
    {
        lock (_waiting)
        {
            var isFull = _waiting.Count == Capacity;
            if (isFull)
            {
                _waiting.Dequeue();
            }

            _waiting.Enqueue(notification);
            Monitor.Pulse(_waiting);
            return !isFull;
        }
    }

    /// <summary>Waits for the next. Null once it is closed and empty.</summary>
    public Notification? Take() => WaitForAny() ? TryTake() : null;

    public Notification? TryTake()
    {
        lock (_waiting)
        {
            return _waiting.TryDequeue(out var next) ? next : null;
        }
    }

    /// <summary>Takes the next, which counts as unsent until <see cref="Settle"/>.</summary>
    public Notification? TryBorrow()
    {
        lock (_waiting)
        {
            if (_waiting.TryDequeue(out var next))
            {
                _lent.Add(next);
            }

            return next;
        }
    }

    public void Settle(Notification borrowed)
    {
        lock (_waiting)
        {
            _lent.Remove(borrowed);
        }
    }

    /// <summary>False once it is closed and empty.</summary>
    public bool WaitForAny()
    {
        lock (_waiting)
        {
            while (_waiting.Count == 0 && !IsClosed)
            {
                Monitor.Wait(_waiting);
            }

            return _waiting.Count > 0;
        }
    }

    /// <summary>False if it is still open after that time.</summary>
    public bool WaitForClose(TimeSpan timeout) => _closed.Task.Wait(timeout);

    /// <returns>Those that were not settled, then those that were waiting, which the sender will not get.</returns>
    public Notification[] Close()
    {
        lock (_waiting)
        {
            Notification[] unsent = [.. _lent, .. _waiting];
            _lent.Clear();
            _waiting.Clear();
            _closed.TrySetResult();
            Monitor.Pulse(_waiting);
            return unsent;
        }
    }
}
