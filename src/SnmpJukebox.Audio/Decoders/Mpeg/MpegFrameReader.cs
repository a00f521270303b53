using System.Buffers;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Mpeg;

/// <summary>Steps from frame to frame, and over whatever else has got in between them.</summary>
internal sealed class MpegFrameReader(Stream stream, ByteRange range, int bufferSize = 32 * 1024) : IDisposable
{
    public const int LargestFrame = 3460;

    // Any bytes may look like one header. A run of them, each where the last one says, is audio.
    private const int RunAtStart = 3;
    private const int RunAfterJunk = 6;

    private readonly byte[] _buffer = ArrayPool<byte>.Shared.Rent(bufferSize);
    private ByteRange _buffered;
    private int _freeFormatSize;

    public MpegHeader Header { get; private set; }

    public ByteRange Frame { get; private set; } = range with { End = range.Start };

    public ReadOnlySpan<byte> Bytes => Peek(Frame.Start, (int)Frame.Length);

    /// <param name="mostJunk">How far to look if no frame follows at once.</param>
    public bool MoveNext(long mostJunk = long.MaxValue)
    {
        var position = Frame.End;
        if (Frame.Length > 0 && HeaderAt(position) is var next && next.Continues(Header))
        {
            // Working out a size takes a division, and is most of the cost of counting a file's frames.
            return TryAccept(next, position, next == Header ? Frame.Length : SizeOf(next));
        }

        for (var start = position; position < range.End && position - start <= mostJunk; position++)
        {
            var ahead = Peek(position, EdgeTags.Id3v2HeaderSize);
            if (MpegHeader.Read(ahead) is { IsValid: true } header && StartsRun(header, position, position == start))
            {
                return TryAccept(header, position, SizeOf(header));
            }

            // Files that were joined with cat have tags in the middle, pictures and all.
            if (EdgeTags.Id3v2Size(ahead, "ID3"u8) is > 0 and var tagSize && position + tagSize < range.End)
            {
                start = position + tagSize;
                position = start - 1;
            }
        }

        return false;
    }

    /// <summary>Makes the next step go to the frame at this offset.</summary>
    public void ContinueAt(long offset) => Frame = new ByteRange(offset, offset);

    public void Dispose() => ArrayPool<byte>.Shared.Return(_buffer);

    private bool TryAccept(MpegHeader header, long position, long size)
    {
        var end = position + size;
        if (end > range.End)
        {
            return false;
        }

        (Header, Frame) = (header, new ByteRange(position, end));
        return true;
    }

    private bool StartsRun(MpegHeader first, long position, bool isAtStart)
    {
        if (first.IsFreeFormat && !TryMeasureFreeFormat(first, position))
        {
            return false;
        }

        var header = first;
        for (var frames = 1; frames < (isAtStart && !first.IsFreeFormat ? RunAtStart : RunAfterJunk); frames++)
        {
            position += SizeOf(header);
            if (position + MpegHeader.Size > range.End)
            {
                return frames > 1 || (isAtStart && position == range.End);
            }

            header = HeaderAt(position);
            if (!header.Continues(first))
            {
                return false;
            }
        }

        return true;
    }

    private bool TryMeasureFreeFormat(MpegHeader header, long position)
    {
        var ahead = Peek(position, LargestFrame);
        for (var size = MpegHeader.Size + 2 + header.SideInfoSize + 1; size < ahead.Length; size++)
        {
            if (MpegHeader.Read(ahead[size..]).Continues(header))
            {
                _freeFormatSize = size - header.Padding;
                return true;
            }
        }

        return false;
    }

    private int SizeOf(MpegHeader header) => (header.IsFreeFormat ? _freeFormatSize : header.UnpaddedFrameSize) + header.Padding;

    private MpegHeader HeaderAt(long position) => MpegHeader.Read(Peek(position, MpegHeader.Size));

    private ReadOnlySpan<byte> Peek(long position, int count)
    {
        if (position < _buffered.Start || Math.Min(position + count, range.End) > _buffered.End)
        {
            _buffered = new ByteRange(position, position + stream.ReadPresent(range with { Start = position }, _buffer).Length);
        }

        return position < _buffered.End ? _buffer.AsSpan((int)(position - _buffered.Start), (int)Math.Min(count, _buffered.End - position)) : [];
    }
}
