namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>All the parts of a station's audio as one stream. Disposing it ends the connection.</summary>
internal sealed class JoinedStream(AudioBytes audio, CancellationTokenSource lifetime) : AsyncForwardStream
{
    private readonly CancellationToken _token = lifetime.Token;
    private int _isDisposed;

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(_token, cancellationToken);
        while (true)
        {
            either.Token.ThrowIfCancellationRequested();
            var count = await audio.ReadAsync(buffer, either.Token);
            if (count > 0 || !audio.TryBeginNextPart())
            {
                return count;
            }
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (Interlocked.Exchange(ref _isDisposed, 1) == 0)
        {
            lifetime.Cancel();
            lifetime.Dispose();
            audio.Dispose();
        }

        base.Dispose(disposing);
    }
}
