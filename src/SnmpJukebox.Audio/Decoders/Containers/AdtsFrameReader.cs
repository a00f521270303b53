using System.Runtime.CompilerServices;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Containers;

/// <summary>Steps from frame to frame of bare AAC, and over damage.</summary>
internal sealed class AdtsFrameReader(Stream stream, ByteRange range)
{
    // Any bytes may look like one header. A run of them, each where the last one says, is audio.
    private const int RunAfterJunk = 4;

    private readonly byte[] _buffer = new byte[64 * 1024];
    private ByteRange _buffered;

    public AdtsHeader Header { get; private set; }

    public long Start { get; private set; } = range.Start;

    /// <param name="mostJunk">How far to look if no frame follows at once.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext(long mostJunk = long.MaxValue)
    {
        var expected = Start + Header.Length;
        for (var position = expected; position < range.End && position - expected <= mostJunk; position++)
        {
            var header = HeaderAt(position);
            if (header.IsValid && position + header.Length <= range.End && (position == expected || StartsRun(header, position)))
            {
                Header = header;
                Start = position;
                return true;
            }
        }

        return false;
    }

    private bool StartsRun(AdtsHeader first, long position)
    {
        for (var frames = 0; frames < RunAfterJunk; frames++)
        {
            var header = HeaderAt(position);
            if (!header.Continues(first))
            {
                return false;
            }

            position += header.Length;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private AdtsHeader HeaderAt(long position)
    {
        if (position + AdtsHeader.Size > range.End)
        {
            return default;
        }

        if (position < _buffered.Start || position + AdtsHeader.Size > _buffered.End)
        {
            _buffered = new ByteRange(position, position + stream.ReadPresent(range with { Start = position }, _buffer).Length);
        }

        return AdtsHeader.Read(_buffer.AsSpan((int)(position - _buffered.Start), AdtsHeader.Size));
    }
}
