using System.Buffers.Binary;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>
/// Fragmented MP4, with a new part at each new header. FFmpeg keeps an index of all that it has read, so a long
/// stream is also cut now and then, and its header given again.
/// </summary>
/// <param name="longestPart">In bytes. The default is some hours.</param>
internal sealed class Mp4Fragments(Lookahead input, long longestPart = 128 << 20) : IStreamParts
{
    private const int BoxHeaderSize = 8;
    private const int LargeBoxHeaderSize = 16;
    private const int FragmentStartSize = 64;

    private byte[] _header = [];
    private bool _isHeaderDue;
    private long _boxLeft;
    private long _partLength;

    public string Demuxer => "mov";

    private ReadOnlySpan<byte> NextType => input.PeekAt(4, 4);

    private bool IsAtHeader => NextType.SequenceEqual("ftyp"u8) || NextType.SequenceEqual("moov"u8);

    public bool MoveNext()
    {
        while (!Read().IsEmpty)
        {
        }

        if (NextType.Length < 4)
        {
            return false;
        }

        if (IsAtHeader || _header.Length == 0)
        {
            _header = TakeHeader();
        }

        _isHeaderDue = true;
        _partLength = 0;
        return true;
    }

    public ReadOnlySpan<byte> Read()
    {
        if (_isHeaderDue)
        {
            _isHeaderDue = false;
            return _header;
        }

        if (_boxLeft > 0)
        {
            var bytes = input.TakeSome(_boxLeft);
            _boxLeft -= bytes.Length;
            _partLength += bytes.Length;
            return bytes;
        }

        if (_header.Length == 0 || NextType.Length < 4 || IsAtHeader || (_partLength >= longestPart && IsAtMovableFragment()))
        {
            return [];
        }

        return BeginBox();
    }

    private static BadAudioException NotFragmented() => new("it is MP4 that is not in fragments, which plays only from a file");

    private byte[] BeginBox()
    {
        _boxLeft = NextSize() - BoxHeaderSize;
        var start = input.Take(BoxHeaderSize).ToArray();

        // FFmpeg would take times from a segment's index, and drop the audio wherever they step back.
        if (start.AsSpan().EndsWith("sidx"u8))
        {
            "free"u8.CopyTo(start.AsSpan(4));
        }

        return start;
    }

    private byte[] TakeHeader()
    {
        List<byte> header = [];
        while (true)
        {
            var size = NextSize();
            if (size > Lookahead.Capacity - header.Count || NextType.SequenceEqual("mdat"u8))
            {
                throw NotFragmented();
            }

            var isLast = NextType.SequenceEqual("moov"u8);
            var box = input.Take((int)size);
            header.AddRange(box);
            if (isLast)
            {
                return box.IndexOf("mvex"u8) >= 0 ? [.. header] : throw NotFragmented();
            }
        }
    }

    // One that counts its offsets from the start of the stream makes no sense in another part.
    private bool IsAtMovableFragment()
    {
        if (!NextType.SequenceEqual("moof"u8))
        {
            return false;
        }

        var start = input.Peek(FragmentStartSize);
        var trackHeader = start.IndexOf("tfhd"u8);
        return trackHeader >= 0 && start[trackHeader..] is [_, _, _, _, _, _, _, var flags, ..] && (flags & 1) == 0;
    }

    private long NextSize()
    {
        var start = input.Peek(BoxHeaderSize);
        long size = start.Length == BoxHeaderSize ? BinaryPrimitives.ReadUInt32BigEndian(start) : -1;
        if (size == 1 && input.Peek(LargeBoxHeaderSize) is { Length: LargeBoxHeaderSize } large)
        {
            size = BinaryPrimitives.ReadInt64BigEndian(large[BoxHeaderSize..]);
        }

        return size switch
        {
            0 => long.MaxValue,
            < BoxHeaderSize => throw new BadAudioException("its audio is damaged"),
            _ => size,
        };
    }
}
