namespace SnmpJukebox.Audio.Files;

/// <summary>A part of a file. <paramref name="End"/> is the first offset past it.</summary>
public readonly record struct ByteRange(long Start, long End)
{
    public long Length => End - Start;

    public ByteRange Skip(long count) => this with { Start = Math.Min(Start + count, End) };

    public ByteRange CutAt(long end) => new(Math.Min(Start, end), Math.Min(End, end));
}
