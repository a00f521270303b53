namespace SnmpJukebox.Audio.Files;

/// <summary>Enough of a file's audio to recognise it by, chosen so that retagging changes none of it.</summary>
/// <param name="Pieces">The first are from the start of the audio. Only <see cref="Size"/> bytes count.</param>
/// <param name="Extent">Some measure of how much audio there is.</param>
public sealed record AudioSample(IReadOnlyList<ByteRange> Pieces, long Extent)
{
    public const int PieceSize = 4096;
    public const int Size = 3 * PieceSize;

    internal static AudioSample Of(ByteRange audio) => new(
        [.. new[] { 0, audio.Length / 2, Math.Max(0, audio.Length - PieceSize) }.Select(offset => audio.Skip(offset).CutAt(audio.Start + offset + PieceSize))],
        audio.Length);
}
