using System.CommandLine;
using SnmpJukebox.Core.Storage;
using SnmpJukebox.Remote;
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

    /// <summary>For a command that needs a database. With nothing named and none in the user's own folder, it is the installed agent's file.</summary>
    public static string? ConfigPath(string? config, string? state)
    {
        var named = NamedConfigPath(config, state);
        if (named is not null || state is not null || File.Exists(StateFolder.DatabaseIn(new ServeSettings().State)))
        {
            return named;
        }

        return File.Exists(KnownAgent.InstalledPath) ? KnownAgent.InstalledPath : null;
    }

    public string Folder(ParseResult parsed) => FolderOf(parsed, NamedConfigPath(parsed.GetValue(_config), parsed.GetValue(_state)));

    public string FolderWithDatabase(ParseResult parsed)
    {
        var folder = FolderOf(parsed, ConfigPath(parsed.GetValue(_config), parsed.GetValue(_state)));
        var path = StateFolder.DatabaseIn(folder);
        return File.Exists(path)
            ? folder
            : throw CommandException.Failed($"{path} does not exist, or you may not see it; name the agent's folder with --state or --config.");
    }

    // The settings file that was typed, or with no flag at all the one in the environment.
    private static string? NamedConfigPath(string? config, string? state) =>
        config is null && state is null && Environment.GetEnvironmentVariable("SNMPJUKEBOX_CONFIG") is [_, ..] path ? path : config;

    private string FolderOf(ParseResult parsed, string? configPath)
    {
        var inFile = configPath is null ? new ServeSettings().State : SettingsFile.ReadState(configPath);
        return (parsed.GetValue(_state) ?? inFile) is [_, ..] folder
            ? Path.GetFullPath(folder)
            : throw CommandException.Usage("There is no folder for the database; name one with --state.");
    }
}
