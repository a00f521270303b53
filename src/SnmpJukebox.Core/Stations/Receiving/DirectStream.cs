namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>The audio of one response, as from Icecast or Shoutcast.</summary>
/// <param name="start">What has been read from <paramref name="rest"/> already.</param>
internal sealed class DirectStream(ReadOnlyMemory<byte> start, Stream rest, bool isFile) : AudioBytes
{
    private ReadOnlyMemory<byte> _start = start;

    /// <summary>It was given a length, so its end is no accident.</summary>
    public bool IsFile => isFile;

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        _start.IsEmpty ? rest.ReadAsync(buffer, cancellationToken) : ValueTask.FromResult(Take(ref _start, buffer));

    protected override void Dispose(bool disposing)
    {
        rest.Dispose();
        base.Dispose(disposing);
    }
}
