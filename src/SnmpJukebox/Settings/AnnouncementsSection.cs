using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Settings.Toml;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

/// <summary>The [announcements] section. What is missing is only a warning, since it may arrive.</summary>
internal static class AnnouncementsSection
{
    public static AnnouncingOptions Read(Section section)
    {
        var options = new AnnouncingOptions
        {
            Folder = section.Value("folder", path => Path.TrimEndingDirectorySeparator(section.Resolve(path))),
            Chime = section.Text("chime")?.Trim() is [_, ..] chime ? chime : null,
            Speech = ReadSpeech(section),
        };
        if (options.Folder is not null && !Directory.Exists(options.Folder))
        {
            section.Warn("folder", $"the folder of messages {options.Folder} does not exist");
        }

        if (new Speaker(options.Speech).IsChosenButMissing)
        {
            section.Warn("speech", "that program is not installed, so nothing can be spoken");
        }

        return options;
    }

    private static string[]? ReadSpeech(Section section)
    {
        var command = section.List("speech", word => word.Contains('\0') ? throw CommandException.Usage("that is no argument") : word);
        if (command is not [var program, .. var arguments])
        {
            return command;
        }

        var isPath = program.AsSpan().ContainsAny('/', '\\');
        var resolved = isPath ? section.Resolve(program) : program;
        if (string.IsNullOrWhiteSpace(program) || (program.Contains(' ') && !File.Exists(resolved) && arguments is []))
        {
            section.Refuse("speech", "give the program and each argument apart, like [\"espeak-ng\", \"--stdin\", \"--stdout\"]");
            return null;
        }

        return [resolved, .. arguments];
    }
}
