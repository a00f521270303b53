using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Runtime.CompilerServices;
using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Cli;
using SnmpJukebox.Cli.Scheduling;
using SnmpJukebox.Core.Storage;
using SnmpJukebox.Doctor;
using SnmpJukebox.LocalPlayer;
using SnmpJukebox.Remote;
using SnmpJukebox.Remote.Announcing;
using SnmpJukebox.Settings;
using SnmpJukebox.Terminal;
using SnmpJukebox.Web.Thumbnails;

if (args is [FfmpegWorker.Argument])
{
    FfmpegWorker.Run();
    return 0;
}

if (args is [ThumbnailWorker.Argument])
{
    RunThumbnailWorker();
    return 0;
}

if (AsCommand.TryRun(args) is { } playerStatus)
{
    return playerStatus;
}

ConnectionOptions.ReadSettings = SettingsFile.ReadAccess;
var root = new RootCommand("An audio player that is managed over SNMP.");
Command[] commands =
[
    new ServeCommand(), new PlayCommand(), new ScanCommand(), new ConfigCommand(), new DevicesCommand(), new MibsCommand(),
    .. ViewCommands.All, .. QueueCommands.All, .. TransportCommands.All, .. ControlCommands.All, new PlaylistCommand(),
    .. AnnounceCommands.All, new AnnouncementsCommand(), new CheckCommand(), new ReportCommand(),
    .. UnattendedCommands.All, new ScheduleCommand(),
    new BackupCommand(), new RestoreCommand(), new EngineIdCommand(), new DoctorCommand(), new AsCommand(),
];
Array.ForEach(commands, root.Add);
var help = root.Options.OfType<HelpOption>().Single();
help.Action = new ExampleHelp((HelpAction)help.Action!);

// A music folder may well be called "@home", and so may a Nagios range.
var parsed = root.Parse(args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
try
{
    if (parsed.Action is ParseErrorAction)
    {
        throw CommandException.Usage($"{parsed.Errors[^1].Message} See `snmpjukebox {ExampleHelp.WordsOf(parsed.CommandResult.Command)}--help`.");
    }

    return await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
}
catch (CommandException exception) when (parsed.CommandResult.Command is CheckCommand)
{
    return CheckCommand.Unknown(exception.Message);
}
catch (Exception exception) when (exception is CommandException or StorageException or IOException or UnauthorizedAccessException)
{
    foreach (var sentence in (exception as CommandException)?.Sentences ?? [exception.Message])
    {
        Console.Error.WriteLine($"snmpjukebox: {SafeText.Of(sentence)}");
    }

    return (exception as CommandException)?.ExitStatus ?? CommandException.FailedStatus;
}

// Apart, so that no other command loads the web page's assembly.
[MethodImpl(MethodImplOptions.NoInlining)]
static void RunThumbnailWorker() => ThumbnailWorker.Run();
