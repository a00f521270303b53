namespace SnmpJukebox.Snmp.Operations;

/// <summary>Passes at most one event in each interval. Any thread may ask.</summary>
internal sealed class Throttle(TimeSpan interval, TimeProvider time)
{
    private readonly Lock _gate = new();
    private long? _lastPassed;
    private long _heldBack;

    /// <param name="heldBack">How many did not pass since the last that did.</param>
    public bool TryPass(out long heldBack)
    {
        lock (_gate)
        {
            var passes = _lastPassed is not { } last || time.GetElapsedTime(last) >= interval;
            heldBack = _heldBack;
            (_lastPassed, _heldBack) = passes ? (time.GetTimestamp(), 0) : (_lastPassed, _heldBack + 1);
            return passes;
        }
    }
}
