using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core.Stations;

/// <summary>What the settings file says of a station. Nothing else can name a URL.</summary>
/// <param name="Urls">Tried in turn. One may hold a password, so none is shown or logged whole.</param>
internal sealed record StationSetup(string Name, IReadOnlyList<Uri> Urls)
{
    private const string Silence = "silence";

    /// <summary>What plays while the station does not. Silence is what a slot calls requests.</summary>
    public SlotMusic Fallback { get; init; } = SlotMusic.Library;

    public bool FallsSilent => Fallback.Kind == MusicKind.Requests;

    /// <summary>As it is written.</summary>
    public string FallbackText => FallsSilent ? Silence : $"{Fallback}";

    /// <exception cref="FormatException">With a clause.</exception>
    public static SlotMusic ParseFallback(string text)
    {
        if (text.Trim().Equals(Silence, StringComparison.OrdinalIgnoreCase))
        {
            return new SlotMusic(MusicKind.Requests);
        }

        return SlotMusic.TryParse(text) is { Kind: MusicKind.Library or MusicKind.Playlist or MusicKind.Genre } music
            ? music
            : throw new FormatException($"\"{text}\" is no fallback; use library, playlist:NAME, genre:NAME or silence");
    }

    public bool HasUrlsOf(StationSetup other) => Urls.Select(url => url.OriginalString).SequenceEqual(other.Urls.Select(url => url.OriginalString));

    public override string ToString() => Name;
}

/// <param name="Id">Given to its name once and for good.</param>
/// <param name="Reception">It outlasts a reload that leaves the URLs as they are.</param>
internal sealed record Station(uint Id, StationSetup Setup, Reception Reception)
{
    public string Name => Setup.Name;
}
