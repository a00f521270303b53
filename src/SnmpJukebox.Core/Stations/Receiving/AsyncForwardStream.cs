using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>A forward stream whose reads wait for the network.</summary>
internal abstract class AsyncForwardStream : ForwardStream
{
    private byte[] _scratch = [];

    public abstract override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default);

    public override int Read(Span<byte> buffer)
    {
        if (_scratch.Length < buffer.Length)
        {
            _scratch = new byte[buffer.Length];
        }

        var count = Read(_scratch, 0, buffer.Length);
        _scratch.AsSpan(0, count).CopyTo(buffer);
        return count;
    }

    public override int Read(byte[] buffer, int offset, int count) =>
        count == 0 ? 0 : ReadAsync(buffer.AsMemory(offset, count)).AsTask().GetAwaiter().GetResult();

    /// <summary>Moves what fits from the start of <paramref name="held"/>.</summary>
    protected static int Take(ref ReadOnlyMemory<byte> held, Memory<byte> buffer)
    {
        var count = Math.Min(held.Length, buffer.Length);
        held[..count].CopyTo(buffer);
        held = held[count..];
        return count;
    }
}
