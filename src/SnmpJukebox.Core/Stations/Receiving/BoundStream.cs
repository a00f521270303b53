namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>Gives audio to a reader that knows nothing of cancellation: its reads end when the token is cancelled.</summary>
internal sealed class BoundStream(AudioBytes audio, CancellationToken lifetime) : AsyncForwardStream
{
    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        lifetime.ThrowIfCancellationRequested();
        return audio.ReadAsync(buffer, lifetime);
    }
}
