using SnmpJukebox.Audio.Clips;
using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library.Scanning;

namespace SnmpJukebox.Core.Announcing;

/// <summary>Lists the messages that lie on disk, and remembers what it has read of each file. One thread uses it.</summary>
internal sealed class MessageFiles(AnnouncingOptions options, MessageUploads uploads)
{
    private Dictionary<Stamp, Message> _examined = [];

    /// <summary>A clause on why a file cannot be a message, or null and its length.</summary>
    public static (TimeSpan Length, string? Flaw) Examine(string path)
    {
        try
        {
            using var file = AudioFile.Open(path);
            var length = file.Describe().Duration;
            return (length, length > ClipSamples.Longest ? $"it is longer than {ClipSamples.Longest.TotalMinutes} minutes" : null);
        }
        catch (Exception exception)
        {
            return (TimeSpan.Zero, BadAudioException.ReasonFor(exception));
        }
    }

    /// <param name="opensFiles">False for a quick list, in which new files have no length yet.</param>
    public MessageList List(bool opensFiles)
    {
        var inFolder = ListFolder(out var trouble);
        var examined = new Dictionary<Stamp, Message>();
        List<Message> found = [.. inFolder.Concat(uploads.List()).Select(message => Recall(message, opensFiles, examined))];
        _examined = examined;

        // Of two with one name, the first counts: a file that plays, then any file, then the built-in one.
        var all = found
            .OrderBy(message => message.Flaw is not null)
            .Concat(BuiltInMessages.All)
            .DistinctBy(message => message.Name, StringComparer.OrdinalIgnoreCase)
            .OrderBy(message => message.Name, StringComparer.OrdinalIgnoreCase);
        var list = new MessageList([.. all]);
        return list with { Trouble = trouble ?? FindTrouble(list) };
    }

    private static bool IsClutter(string path) => Path.GetFileName(path).StartsWith('.') || Clutter.IsFile(Path.GetFileName(path));

    private string? FindTrouble(MessageList list)
    {
        if (list.All.FirstOrDefault(message => message.Flaw is not null) is { } broken)
        {
            return $"The message {broken.Name} cannot be played: {broken.Flaw}.";
        }

        return options.Chime is { } chime && list.Find(chime) is null ? $"There is no message {chime} to play before speech." : null;
    }

    private List<Message> ListFolder(out string? trouble)
    {
        trouble = null;
        try
        {
            var paths = options.Folder is null ? [] : Directory.GetFiles(options.Folder);
            return
            [
                .. paths
                    .Where(path => !IsClutter(path))
                    .Order(StringComparer.Ordinal)
                    .Select(path => new Message(Path.GetFileNameWithoutExtension(path).Trim(), MessageSource.Folder, path)),
            ];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            trouble = $"The folder of messages {options.Folder} cannot be read.";
            return [];
        }
    }

    // One that did not play is tried each time, since the fault may pass.
    private Message Recall(Message message, bool opensFile, Dictionary<Stamp, Message> examined)
    {
        var stamp = Stamp.Of(message.Path!);
        var known = _examined.GetValueOrDefault(stamp);
        if (opensFile && known is not { Flaw: null })
        {
            var (length, flaw) = Examine(stamp.Path);
            known = message with { Length = length, Flaw = flaw };
        }

        return known is null ? message : examined[stamp] = known;
    }

    private sealed record Stamp(string Path, long Size, DateTime Modified)
    {
        public static Stamp Of(string path) =>
            new FileInfo(path) is { Exists: true } file ? new(path, file.Length, file.LastWriteTimeUtc) : new(path, 0, default);
    }
}
