using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.LocalPlayer.Sources;

namespace SnmpJukebox.LocalPlayer;

/// <summary>One place in the list. The same file may have several.</summary>
/// <param name="name">As the user gave it.</param>
internal sealed class Track(string path, string name) : IListEntry
{
    private TimeSpan? _length;

    public string Path => path;

    public string Name => name;

    /// <summary>More words to find it by.</summary>
    public Lazy<string> Tags { get; init; } = new("");

    public Excerpt Excerpt { get; init; }

    /// <summary>For a stream on a server, which has no path.</summary>
    public Uri? Url { get; init; }

    /// <summary>For a pipe. The path is that of its copy.</summary>
    public Spool? Spool { get; init; }

    /// <summary>Its end is yet to come.</summary>
    public bool IsArriving => Url is not null || Spool is { IsWhole: false };

    public bool CanSeek => Url is null && Spool is not { CanReadAgain: false };

    public bool HasFailed { get; set; }

    /// <summary>Zero while it is arriving, and for a file that will not play, whose turn tells why.</summary>
    public TimeSpan Length => IsArriving ? TimeSpan.Zero : _length ??= Measure();

    IEnumerable<Track> IListEntry.Tracks => [this];

    bool IListEntry.Holds(Predicate<Track> isWanted) => isWanted(this);

    IEnumerable<Track> IListEntry.Draw(Predicate<Track> isWanted) => isWanted(this) ? [this] : [];

    /// <summary>Reads the file. Null for a stream, and for a file that will not play.</summary>
    /// <param name="fault">Why the file will not play.</param>
    public AudioInfo? Describe(out string? fault)
    {
        fault = null;
        if (IsArriving)
        {
            return null;
        }

        try
        {
            using var file = AudioFile.Open(path);
            return file.Describe();
        }
        catch (Exception exception)
        {
            fault = BadAudioException.ReasonFor(exception);
            return null;
        }
    }

    private TimeSpan Measure() => Describe(out _) is { } info ? (Excerpt.End ?? info.Duration) - Excerpt.Start : TimeSpan.Zero;
}
