using System.CommandLine;
using System.CommandLine.Invocation;
using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Commands;
using SnmpJukebox.Core.Storage;
using SnmpJukebox.Terminal;

if (args is [FfmpegWorker.Argument])
{
    FfmpegWorker.Run();
    return 0;
}

var root = new RootCommand("An audio player that is managed over SNMP.")
{
    new ServeCommand(),
    new ScanCommand(),
    new ConfigCommand(),
    new DevicesCommand(),
    new MibsCommand(),
};

// A music folder may well be called "@home".
var parsed = root.Parse(args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
try
{
    if (parsed.Action is ParseErrorAction)
    {
        var command = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
        throw CommandException.Usage($"{parsed.Errors[^1].Message} See `snmpjukebox {command}--help`.");
    }

    return await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
}
catch (Exception exception) when (exception is CommandException or StorageException or IOException or UnauthorizedAccessException)
{
    foreach (var sentence in (exception as CommandException)?.Sentences ?? [exception.Message])
    {
        Console.Error.WriteLine($"snmpjukebox: {SafeText.Of(sentence)}");
    }

    return (exception as CommandException)?.ExitStatus ?? CommandException.FailedStatus;
}
