namespace SnmpJukebox.Core.Library;

/// <summary>The tags that a licensing body asks for. They are read from the file when it plays. What is not tagged is empty.</summary>
internal sealed record Credits(string Composer, string Isrc)
{
    public static Credits None { get; } = new("", "");

    /// <summary>A track of an image has its sheet's composer. The file's own ISRC cannot be that of every track.</summary>
    public static Credits KnownOf(Song? song) => song?.Part is null ? None : new Credits(song.Tags.Composer.Value, Isrc: "");

    /// <summary>The file to read them from, or null if it has none of this song's.</summary>
    public static string? FileOf(Song? song) => song is { Part: null } ? song.File.FullPath : null;
}
