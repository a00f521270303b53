namespace SnmpJukebox.Audio.Files;

public static class StreamExtensions
{
    /// <summary>Returns the part of the buffer that was filled: less than all of it only outside the file.</summary>
    public static Span<byte> ReadAt(this Stream stream, long offset, Span<byte> buffer)
    {
        // Asking a file for its length is a system call. Only a huge offset needs it, which some streams would refuse.
        if (offset < 0 || (offset > int.MaxValue / 2 && offset > stream.Length))
        {
            return [];
        }

        stream.Position = offset;
        return buffer[..stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)];
    }

    /// <summary>Reads the start of a range, as far as the buffer goes.</summary>
    public static Span<byte> ReadAt(this Stream stream, ByteRange range, Span<byte> buffer) =>
        stream.ReadAt(range.Start, buffer[..(int)Math.Clamp(range.Length, 0, buffer.Length)]);

    /// <summary>Reads the start of a range that was all there when the file was opened.</summary>
    /// <exception cref="IOException">It is there no more, which must not pass for the end of the song.</exception>
    internal static Span<byte> ReadPresent(this Stream stream, ByteRange range, Span<byte> buffer)
    {
        var wanted = buffer[..(int)Math.Clamp(range.Length, 0, buffer.Length)];
        if (wanted.IsEmpty)
        {
            return wanted;
        }

        stream.Position = range.Start;
        var count = stream.ReadAtLeast(wanted, wanted.Length, throwOnEndOfStream: false);
        return count == wanted.Length ? wanted : throw new IOException("the file shrank while it was open");
    }
}
