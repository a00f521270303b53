using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;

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

    public bool HasFailed { get; set; }

    /// <summary>Zero for a file that will not play. Its turn tells why.</summary>
    public TimeSpan Length => _length ??= Measure();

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
