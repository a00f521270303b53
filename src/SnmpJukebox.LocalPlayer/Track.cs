using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.LocalPlayer.Sources;

namespace SnmpJukebox.LocalPlayer;

/// <summary>One place in the list. The same file may have several.</summary>
/// <param name="name">As the user gave it.</param>
internal sealed class Track(string path, string name)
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

    private TimeSpan Measure()
    {
        try
        {
            using var file = AudioFile.Open(path);
            return (Excerpt.End ?? file.Describe().Duration) - Excerpt.Start;
        }
        catch (Exception)
        {
            return TimeSpan.Zero;
        }
    }
}
