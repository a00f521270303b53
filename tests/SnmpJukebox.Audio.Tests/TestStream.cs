namespace SnmpJukebox.Audio.Tests;

/// <summary>Bytes that are counted as they are read, and that may come from a failing disk or from a network.</summary>
internal sealed class TestStream(byte[] content) : MemoryStream(content)
{
    public long BytesRead { get; private set; }

    /// <summary>A read of this byte fails.</summary>
    public long BadOffset { get; init; } = -1;

    public bool IsSeekable { get; init; } = true;

    public override bool CanSeek => IsSeekable;

    public override long Length => IsSeekable ? base.Length : throw new NotSupportedException();

    public override long Position
    {
        get => base.Position;
        set => base.Position = IsSeekable ? value : throw new NotSupportedException();
    }

    // MemoryStream sends a subclass's other reads here.
    public override int Read(byte[] buffer, int offset, int count)
    {
        count = IsSeekable ? count : Math.Min(count, 1000);
        if (BadOffset >= Position && BadOffset < Position + count)
        {
            throw new IOException("bad sector");
        }

        var read = base.Read(buffer, offset, count);
        BytesRead += read;
        return read;
    }
}
