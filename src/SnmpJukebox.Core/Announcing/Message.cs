using SnmpJukebox.Audio.Clips;

namespace SnmpJukebox.Core.Announcing;

/// <summary>The numbers are the MIB's.</summary>
internal enum MessageSource
{
    BuiltIn = 1,
    Folder = 2,
    Upload = 3,
}

/// <summary>A recording that can be announced by its name.</summary>
/// <param name="Path">Null for one that is built in.</param>
internal sealed record Message(string Name, MessageSource Source, string? Path)
{
    /// <summary>Zero until its file has been read, and if that does not play.</summary>
    public TimeSpan Length { get; init; }

    /// <summary>A clause on why it does not play, if that is known.</summary>
    public string? Flaw { get; init; }

    /// <summary>Its sound, if its decoder is too slow to start when it is needed.</summary>
    public KeptSound? Kept { get; init; }
}

/// <summary>A file, decoded. It may be used only while the file still has this stamp.</summary>
internal sealed record KeptSound(FileStamp Stamp, ClipSamples Samples);

/// <summary>The messages that there are at one moment.</summary>
/// <param name="All">In order of name, each name once.</param>
/// <param name="Trouble">A sentence on what is wrong with them or their folder, if anything.</param>
internal sealed record MessageList(IReadOnlyList<Message> All, string? Trouble = null)
{
    public static MessageList BuiltIn { get; } = new(BuiltInMessages.All);

    public Message? Find(string name) => All.FirstOrDefault(message => message.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
