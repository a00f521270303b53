namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>Bounds a step in real time.</summary>
internal static class Deadline
{
    /// <exception cref="StreamException">With <paramref name="reason"/>, if the step took too long.</exception>
    public static async Task<T> RunAsync<T>(TimeSpan limit, string reason, Func<CancellationToken, Task<T>> step, CancellationToken cancel)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        timeout.CancelAfter(limit);
        try
        {
            return await step(timeout.Token);
        }
        catch (Exception) when (timeout.IsCancellationRequested)
        {
            cancel.ThrowIfCancellationRequested();
            throw new StreamException(reason);
        }
    }
}
