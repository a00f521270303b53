namespace SnmpJukebox.Audio.Files;

/// <summary>In falling order of trust, where a file has several.</summary>
public enum TagFormat
{
    Id3v2,
    Ape,
    RiffInfo,
    Id3v1,
}

/// <summary>Where a file keeps tags. Reading them is the library's business.</summary>
public readonly record struct TagBlock(TagFormat Format, ByteRange Range);
