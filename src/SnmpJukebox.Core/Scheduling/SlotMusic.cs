namespace SnmpJukebox.Core.Scheduling;

internal enum MusicKind
{
    Library,
    Playlist,
    Genre,
    Requests,
    Closed,
}

/// <summary>What a slot plays.</summary>
/// <param name="Name">Of the playlist or the genre, which may not exist yet.</param>
internal sealed record SlotMusic(MusicKind Kind, string Name = "")
{
    public static SlotMusic Library { get; } = new(MusicKind.Library);

    public static SlotMusic Closed { get; } = new(MusicKind.Closed);

    /// <exception cref="FormatException">With a clause.</exception>
    public static SlotMusic Parse(string text)
    {
        if (text.Any(char.IsControl))
        {
            throw new FormatException("\"play\" is on one line");
        }

        var parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
        return (parts[0].ToLowerInvariant(), parts.ElementAtOrDefault(1)) switch
        {
            ("library", null) => Library,
            ("closed", null) => Closed,
            ("requests", null) => new(MusicKind.Requests),
            ("playlist", [_, ..] name) => new(MusicKind.Playlist, name),
            ("genre", [_, ..] name) => new(MusicKind.Genre, name),
            _ => throw new FormatException($"\"{text}\" is nothing to play; use library, playlist:NAME, genre:NAME, requests or closed"),
        };
    }

    /// <summary>As it is written.</summary>
    public override string ToString() => Kind.ToString().ToLowerInvariant() + (Name == "" ? "" : $":{Name}");
}
