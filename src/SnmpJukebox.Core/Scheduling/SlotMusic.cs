namespace SnmpJukebox.Core.Scheduling;

internal enum MusicKind
{
    Library,
    Playlist,
    Genre,
    Requests,
    Closed,
    Station,
}

/// <summary>What a slot plays.</summary>
/// <param name="Name">Of the playlist, the genre or the station, which may not exist yet.</param>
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

        // It may hold a password, so it is not repeated.
        if (text.Contains("://", StringComparison.Ordinal) && TryParse(text) is null or { Kind: MusicKind.Station })
        {
            throw new FormatException("\"play\" takes no URL; give the station a name in the settings, and use station:NAME");
        }

        return TryParse(text) ?? throw new FormatException(
            $"\"{text}\" is nothing to play; use library, playlist:NAME, genre:NAME, station:NAME, requests or closed");
    }

    public static SlotMusic? TryParse(string text)
    {
        var parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
        return (parts[0].ToLowerInvariant(), parts.ElementAtOrDefault(1)) switch
        {
            ("library", null) => Library,
            ("closed", null) => Closed,
            ("requests", null) => new(MusicKind.Requests),
            ("playlist", [_, ..] name) => new(MusicKind.Playlist, name),
            ("genre", [_, ..] name) => new(MusicKind.Genre, name),
            ("station", [_, ..] name) => new(MusicKind.Station, name),
            _ => null,
        };
    }

    /// <summary>As it is written.</summary>
    public override string ToString() => Kind.ToString().ToLowerInvariant() + (Name == "" ? "" : $":{Name}");
}
