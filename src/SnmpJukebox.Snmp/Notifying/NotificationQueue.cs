namespace SnmpJukebox.Snmp.Notifying;

/// <summary>Notifications that wait for one sender. Adding never waits: when it is full the oldest goes.</summary>
internal sealed class NotificationQueue
{
    public const int Capacity = 256;

    private readonly Queue<Notification> _waiting = new();
    private bool _isClosed;

    public void Add(Notification notification)
    {
        lock (_waiting)
        {
            if (_waiting.Count == Capacity)
            {
                _waiting.Dequeue();
            }

            _waiting.Enqueue(notification);
            Monitor.Pulse(_waiting);
        }
    }

    /// <summary>Waits for the next. Null once it is closed and empty.</summary>
    public Notification? Take()
    {
        lock (_waiting)
        {
            while (_waiting.Count == 0 && !_isClosed)
            {
                Monitor.Wait(_waiting);
            }

            return _waiting.TryDequeue(out var next) ? next : null;
        }
    }

    /// <returns>Those that were waiting, which the sender will not get.</returns>
    public Notification[] Close()
    {
        lock (_waiting)
        {
            Notification[] unsent = [.. _waiting];
            _waiting.Clear();
            _isClosed = true;
            Monitor.Pulse(_waiting);
            return unsent;
        }
    }
}
