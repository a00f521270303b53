using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>Steps through MPEG or AAC frames as they arrive, and over the tags and the junk between them.</summary>
internal sealed class BareFrames(Lookahead input, FrameHeader first)
{
    // Any bytes may look like one header. A run of them, each where the last one says, is audio.
    private const int Run = 4;

    private FrameHeader _last = first;

    public FrameKind Kind => _last.Kind;

    /// <summary>The next frame can be taken without waiting.</summary>
    public bool HasArrived =>
        input.Available >= FrameHeader.Size && HeaderAt(input, 0) is { } next && next.Continues(_last) && next.Length <= input.Available;

    /// <summary>The header at the very start, if it begins a run.</summary>
    public static FrameHeader? FindRun(Lookahead input)
    {
        if (HeaderAt(input, 0) is not { } first)
        {
            return null;
        }

        var offset = first.Length;
        for (var count = 1; count < Run; count++)
        {
            if (HeaderAt(input, offset) is not { } next || !next.Continues(first))
            {
                var isAtBreak = input.Peek(offset + 1).Length == offset || TagSizeAt(input, offset) > 0;
                return count > 1 && isAtBreak ? first : null;
            }

            offset += next.Length;
        }

        return first;
    }

    public static bool TrySkipTag(Lookahead input)
    {
        var size = TagSizeAt(input, 0);
        input.Skip(size);
        return size > 0;
    }

    /// <summary>Empty at the end. A frame holds until the next call.</summary>
    public ReadOnlySpan<byte> Take()
    {
        if (FindNext() is not { } header)
        {
            return [];
        }

        _last = header;
        var frame = input.Take(header.Length);
        return frame.Length == header.Length ? frame : [];
    }

    private static FrameHeader? HeaderAt(Lookahead input, int offset) => FrameHeader.Read(input.PeekAt(offset, FrameHeader.Size));

    private static long TagSizeAt(Lookahead input, int offset) => EdgeTags.Id3v2Size(input.PeekAt(offset, EdgeTags.Id3v2HeaderSize), "ID3"u8);

    private FrameHeader? FindNext()
    {
        var isInStep = true;
        while (!input.IsAtEnd)
        {
            if (isInStep && HeaderAt(input, 0) is { } next && next.Continues(_last))
            {
                return next;
            }

            if (FindRun(input) is { } found && found.Kind == Kind)
            {
                return found;
            }

            isInStep = TrySkipTag(input);
            if (!isInStep)
            {
                input.Skip(1);
            }
        }

        return null;
    }
}
