using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library;

/// <param name="Id">Never reused. It follows the song through moves and retagging.</param>
/// <param name="BitRate">In kbit/s; 0 if it is not compressed.</param>
public sealed record Song(uint Id, MusicFile File, SongTags Tags, Codec Codec, TimeSpan Duration, int BitRate)
{
    public DateTime Added { get; init; }

    internal FileStamp Stamp { get; init; }

    internal Fingerprint Fingerprint { get; init; }

    /// <summary>False while its file is away. It is then hidden, not forgotten.</summary>
    internal bool IsPresent { get; init; } = true;

    /// <summary>Null unless it is cut from an image, whose file it then shares with the other tracks.</summary>
    internal ImageTrack? Part { get; init; }

    /// <summary>The text of a CUE sheet inside the file.</summary>
    internal string? EmbeddedSheet { get; init; }

    internal Excerpt Excerpt => Part?.Excerpt ?? default;
}
