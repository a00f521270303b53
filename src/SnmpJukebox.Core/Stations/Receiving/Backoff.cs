namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>How long to wait before the next URL is tried: not at all within a round of them, and longer after each round that fails.</summary>
internal sealed class Backoff(int urlCount)
{
    public static readonly TimeSpan TimeThatCountsAsWorking = TimeSpan.FromSeconds(10);

    private const int LongestSeconds = 30;

    private int _failuresInRound;
    private int _seconds = 1;

    /// <param name="timeWithAudio">How long the connection that has just ended went on after its first audio.</param>
    public TimeSpan WaitAfter(TimeSpan timeWithAudio)
    {
        if (timeWithAudio >= TimeThatCountsAsWorking)
        {
            _failuresInRound = 0;
            _seconds = 1;
            return TimeSpan.Zero;
        }

        _failuresInRound = (_failuresInRound + 1) % urlCount;
        if (_failuresInRound > 0)
        {
            return TimeSpan.Zero;
        }

        var wait = TimeSpan.FromSeconds(_seconds);
        _seconds = Math.Min(2 * _seconds, LongestSeconds);
        return wait;
    }
}
