namespace SnmpJukebox.Core.Plays;

/// <summary>
/// Says which rows of the play log may go, without trusting the clock far. A clock that is wrong for less than an hour
/// costs no row, and one that stays wrong costs the oldest day in each hour. One thread uses it at a time.
/// </summary>
internal sealed class Retention(int days, TimeProvider time)
{
    public const int DefaultDays = 400;
    public const int MostDays = 36_500;

    private static readonly TimeSpan Interval = TimeSpan.FromHours(1);
    private static readonly TimeSpan LargestDrift = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan MostAtOnce = TimeSpan.FromDays(1);

    private long _lastTimestamp = time.GetTimestamp();
    private DateTime _lastTime = time.GetUtcNow().UtcDateTime;

    /// <summary>The time before which rows go now. Null unless an hour has passed, by the clock and by the monotonic one alike.</summary>
    /// <param name="oldest">When the oldest row began, if there is one.</param>
    public DateTime? TakeCutoff(Func<DateTime?> oldest)
    {
        var elapsed = time.GetElapsedTime(_lastTimestamp);
        if (elapsed < Interval)
        {
            return null;
        }

        var now = time.GetUtcNow().UtcDateTime;
        var isSteady = (now - _lastTime - elapsed).Duration() <= LargestDrift;
        _lastTimestamp = time.GetTimestamp();
        _lastTime = now;
        if (!isSteady || oldest() is not { } first)
        {
            return null;
        }

        var overdue = now - first - TimeSpan.FromDays(days);
        if (overdue <= TimeSpan.Zero)
        {
            return null;
        }

        return first + (overdue < MostAtOnce ? overdue : MostAtOnce);
    }
}
