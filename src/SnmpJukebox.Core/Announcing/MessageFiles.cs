using SnmpJukebox.Audio.Clips;
using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library.Scanning;

namespace SnmpJukebox.Core.Announcing;

/// <summary>Lists the messages that lie on disk, and remembers what it has read of each file. One thread uses it.</summary>
internal sealed class MessageFiles(AnnouncingOptions options, MessageUploads uploads)
{
    // In all. That is 21 MB at 44.1 kHz.
    private static readonly TimeSpan MostKept = TimeSpan.FromMinutes(2);

    private Dictionary<FileStamp, Message> _examined = [];

    /// <param name="opensFiles">False for a quick list, in which new files have no length yet.</param>
    public MessageList List(bool opensFiles)
    {
        var inFolder = ListFolder(out var trouble);
        var files = inFolder.Concat(uploads.List()).Select(message => (Message: message, Stamp: FileStamp.Of(message.Path!))).ToList();
        _examined = _examined.IntersectBy(files.Select(file => file.Stamp), known => known.Key).ToDictionary();
        List<Message> found = [.. files.Select(file => Recall(file.Message, file.Stamp, opensFiles))];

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

    private static Message Examine(Message message, FileStamp stamp, TimeSpan roomToKeep)
    {
        try
        {
            var info = Describe(stamp.Path);
            if (info.Duration > ClipSamples.Longest)
            {
                return message with { Length = info.Duration, Flaw = ClipSamples.TooLong };
            }

            var isWorthKeeping = NeedsAProcess(info.Codec) && info.Duration <= roomToKeep;
            return message with { Length = info.Duration, Kept = isWorthKeeping ? Decode(stamp) : null };
        }
        catch (Exception exception)
        {
            return message with { Flaw = BadAudioException.ReasonFor(exception) };
        }
    }

    private static AudioInfo Describe(string path)
    {
        using var file = AudioFile.Open(path);
        return file.Describe();
    }

    private static bool NeedsAProcess(Codec codec) =>
        codec is Codec.Flac or Codec.Vorbis or Codec.Opus or Codec.Aac or Codec.Alac or Codec.Other;

    private static KeptSound Decode(FileStamp stamp)
    {
        var samples = new ClipSamples();
        samples.AddFile(stamp.Path);
        return new KeptSound(stamp, samples);
    }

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
    private Message Recall(Message message, FileStamp stamp, bool opensFile)
    {
        if (opensFile && _examined.GetValueOrDefault(stamp) is not { Flaw: null })
        {
            var keptTicks = _examined.Values.Where(known => known.Kept is not null).Sum(known => known.Length.Ticks);
            _examined[stamp] = Examine(message, stamp, roomToKeep: MostKept - TimeSpan.FromTicks(keptTicks));
        }

        return _examined.GetValueOrDefault(stamp, message);
    }
}
