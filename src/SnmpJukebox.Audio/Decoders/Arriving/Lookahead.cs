using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>A bounded view of what comes next in a stream. It never waits for more bytes than were asked for.</summary>
internal sealed class Lookahead(Stream stream)
{
    public const int Capacity = 128 * 1024;

    // Room for tags with large pictures. It ends every search through bytes that never turn into sound.
    private const int MostBytesWithoutSound = 32 << 20;

    private readonly byte[] _buffer = new byte[2 * Capacity];
    private int _start;
    private int _end;
    private long _bytesWithoutSound;
    private bool _hasEnded;

    /// <summary>How many bytes can be seen without waiting.</summary>
    public int Available => _end - _start;

    public bool IsAtEnd => Peek(1).IsEmpty;

    /// <summary>Shorter only at the end, or past <see cref="Capacity"/>. It holds until the next call.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        count = Math.Min(count, Capacity);
        while (Available < count && !_hasEnded)
        {
            Fill();
        }

        return _buffer.AsSpan(_start, Math.Min(count, Available));
    }

    public ReadOnlySpan<byte> PeekAt(int offset, int count)
    {
        var bytes = Peek(offset + count);
        return bytes[Math.Min(offset, bytes.Length)..];
    }

    /// <summary>Takes what has arrived, up to a count. Empty only at the end.</summary>
    public ReadOnlySpan<byte> TakeSome(long most) => IsAtEnd ? [] : Take((int)Math.Min(most, Available));

    public ReadOnlySpan<byte> Take(int count)
    {
        var bytes = Peek(count);
        _start += bytes.Length;
        return bytes;
    }

    public void Skip(long count)
    {
        while (count > 0 && !IsAtEnd)
        {
            count -= TakeSome(count).Length;
        }
    }

    public void NoteSound() => _bytesWithoutSound = 0;

    private void Fill()
    {
        if (_bytesWithoutSound > MostBytesWithoutSound)
        {
            throw new BadAudioException("it keeps sending bytes with no audio in them");
        }

        if (_start >= Capacity || Available == 0)
        {
            _buffer.AsSpan(_start, Available).CopyTo(_buffer);
            _end = Available;
            _start = 0;
        }

        var count = stream.Read(_buffer, _end, _buffer.Length - _end);
        _end += count;
        _bytesWithoutSound += count;
        _hasEnded = count == 0;
    }
}
