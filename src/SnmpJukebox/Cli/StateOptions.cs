using System.CommandLine;
using SnmpJukebox.Core.Storage;
using SnmpJukebox.Settings;
using SnmpJukebox.Terminal;
using static SnmpJukebox.Terminal.Options;

namespace SnmpJukebox.Cli;

/// <summary>How a command that works on a state folder is told which.</summary>
internal sealed class StateOptions
{
    private readonly Option<string> _state = Text("--state", "DIR", "The agent's state folder. Default: as for serve.");
    private readonly Option<string> _config = Text("--config", "FILE", "The agent's settings file, which names that folder.");

    public StateOptions(Command command)
    {
        command.Add(_state);
        command.Add(_config);
    }

    /// <summary>The full path of what was typed for FILE, at the end of any links.</summary>
    public static string ResolveFile(string? typed)
    {
        if (string.IsNullOrWhiteSpace(typed) || typed == "-")
        {
            throw CommandException.Usage("Name a file for the backup.");
        }

        var file = new FileInfo(typed);
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    /// <summary>The settings file that was typed, or with no flag at all the one in the environment.</summary>
    public static string? ConfigPath(string? config, string? state) =>
        config is null && state is null && Environment.GetEnvironmentVariable("SNMPJUKEBOX_CONFIG") is [_, ..] path ? path : config;

    public string Folder(ParseResult parsed)
    {
        var inFile = ConfigPath(parsed.GetValue(_config), parsed.GetValue(_state)) is { } path
            ? SettingsFile.ReadState(path)
            : new ServeSettings().State;
        return (parsed.GetValue(_state) ?? inFile) is [_, ..] folder
            ? Path.GetFullPath(folder)
            : throw CommandException.Usage("There is no folder for the database; name one with --state.");
    }

    public string FolderWithDatabase(ParseResult parsed)
    {
        var folder = Folder(parsed);
        var path = StateFolder.DatabaseIn(folder);
        return File.Exists(path)
            ? folder
            : throw CommandException.Failed($"{path} does not exist, or you may not see it; name the agent's folder with --state or --config.");
    }
}
