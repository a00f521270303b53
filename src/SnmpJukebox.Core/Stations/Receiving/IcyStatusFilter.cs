namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>A connection on which Shoutcast's status line, "ICY 200 OK", reads as that of HTTP/1.0.</summary>
internal sealed class IcyStatusFilter(Stream connection) : AsyncForwardStream
{
    private ReadOnlyMemory<byte> _start;
    private bool _hasStarted;

    public override bool CanWrite => true;

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        if (!_hasStarted)
        {
            _hasStarted = true;
            var start = new byte[4];
            var count = await connection.ReadAtLeastAsync(start, start.Length, throwOnEndOfStream: false, cancellationToken);
            _start = start.AsSpan().SequenceEqual("ICY "u8) ? "HTTP/1.0 "u8.ToArray() : start[..count];
        }

        return _start.IsEmpty ? await connection.ReadAsync(buffer, cancellationToken) : Take(ref _start, buffer);
    }

    public override void Write(byte[] buffer, int offset, int count) => connection.Write(buffer, offset, count);

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        connection.WriteAsync(buffer, cancellationToken);

    public override void Flush() => connection.Flush();

    public override Task FlushAsync(CancellationToken cancellationToken) => connection.FlushAsync(cancellationToken);

    protected override void Dispose(bool disposing)
    {
        connection.Dispose();
        base.Dispose(disposing);
    }
}
