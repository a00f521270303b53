namespace SnmpJukebox.Audio.Files;

/// <summary>Parts of a stream, read as one. It does not own the stream.</summary>
public sealed class RangeStream : Stream
{
    private readonly Stream _whole;
    private readonly IReadOnlyList<ByteRange> _pieces;

    // Where each piece ends, counted in this stream.
    private readonly long[] _ends;

    public RangeStream(Stream whole, params IReadOnlyList<ByteRange> pieces)
    {
        long length = 0;
        (_whole, _pieces, _ends) = (whole, pieces, [.. pieces.Select(piece => length += piece.Length)]);
        Length = length;
    }

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length { get; }

    public override long Position { get; set; }

    public override int Read(Span<byte> buffer)
    {
        if (Position < 0 || Position >= Length)
        {
            return 0;
        }

        var piece = Array.BinarySearch(_ends, Position) is var found && found < 0 ? ~found : found;
        while (_ends[piece] == Position)
        {
            piece++;
        }

        var end = _pieces[piece].End;
        var count = _whole.ReadAt(new ByteRange(end - (_ends[piece] - Position), end), buffer).Length;
        Position += count;
        return count;
    }

    public override int Read(byte[] buffer, int offset, int count) => ReadAtLeast(buffer.AsSpan(offset, count), count, throwOnEndOfStream: false);

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = offset + (origin switch { SeekOrigin.Begin => 0, SeekOrigin.Current => Position, _ => Length });

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
