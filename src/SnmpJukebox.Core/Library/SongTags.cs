namespace SnmpJukebox.Core.Library;

/// <summary>A song's cleaned tags. What is unknown is empty or 0, but there is always a title.</summary>
public readonly record struct SongTags(TagText Title, TagText Artist, TagText Album, TagText Genre)
{
    public string AlbumArtist { get; init; } = "";

    public int Year { get; init; }

    public int Track { get; init; }

    public int Disc { get; init; }

    public uint CddbId { get; init; }

    public Loudness? Loudness { get; init; }
}
