namespace SnmpJukebox.Audio.Files;

/// <summary>In falling order of trust, where a file has several.</summary>
public enum TagFormat
{
    VorbisComment,
    Mp4Items,
    Id3v2,
    Ape,
    RiffInfo,
    AiffText,
    Id3v1,
}

/// <summary>Where a file keeps tags. Reading them is the library's business.</summary>
/// <param name="Pieces">Several where the container cuts the block up, as Ogg does.</param>
public sealed record TagBlock(TagFormat Format, params IReadOnlyList<ByteRange> Pieces);
