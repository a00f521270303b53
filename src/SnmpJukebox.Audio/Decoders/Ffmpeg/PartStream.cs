using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg;

/// <summary>The part of a file that a job is about. If the file has shrunk, reading it fails where it would otherwise end.</summary>
/// <param name="onProgress">Called on each read, until so much has been read that the reader must be going in circles.</param>
internal sealed class PartStream(Stream file, FfmpegPart part, Action onProgress) : Stream
{
    private const int MostPasses = 64;

    private long _bytesRead;

    /// <summary>Kept for a reader that swallows it.</summary>
    public IOException? Failure { get; private set; }

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => part.Prefix.Length + part.Range.Length;

    public override long Position { get; set; }

    public override int Read(Span<byte> buffer)
    {
        if (_bytesRead / MostPasses < Length)
        {
            onProgress();
        }

        try
        {
            var count = Position < 0 || Position >= Length ? 0 : ReadAtPosition(buffer);
            Position += count;
            _bytesRead += count;
            return count;
        }
        catch (IOException exception)
        {
            Failure = exception;
            throw;
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override long Seek(long offset, SeekOrigin origin)
    {
        Position = offset + (origin switch { SeekOrigin.Begin => 0, SeekOrigin.Current => Position, _ => Length });
        return Position;
    }

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private int ReadAtPosition(Span<byte> buffer)
    {
        if (Position >= part.Prefix.Length)
        {
            return file.ReadPresent(part.Range.Skip(Position - part.Prefix.Length), buffer).Length;
        }

        var count = Math.Min(buffer.Length, part.Prefix.Length - (int)Position);
        part.Prefix.AsSpan((int)Position, count).CopyTo(buffer);
        return count;
    }
}
