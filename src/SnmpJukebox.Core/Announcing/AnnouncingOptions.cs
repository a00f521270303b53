namespace SnmpJukebox.Core.Announcing;

/// <summary>The [announcements] section of the settings.</summary>
internal sealed record AnnouncingOptions
{
    /// <summary>The full path of the folder of messages, if there is one.</summary>
    public string? Folder { get; init; }

    /// <summary>The message that is played before speech, if any.</summary>
    public string? Chime { get; init; }

    /// <summary>A program and its arguments. Null for espeak-ng, and empty for none.</summary>
    public IReadOnlyList<string>? Speech { get; init; }
}
