using System.CommandLine;
using SnmpJukebox.Remote;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Doctor;

internal sealed class DoctorCommand : Command
{
    private readonly Option<string> _config = Terminal.Options.Text(
        "--config", "FILE", $"The agent's settings file. Default: SNMPJUKEBOX_CONFIG, or {KnownAgent.InstalledPath} if it exists.");

    private readonly Option<bool> _sound = Terminal.Options.Flag("--sound", "Also play a chime in each zone.");

    public DoctorCommand()
        : base("doctor", "Check this machine and its settings, and say how to mend each fault.")
    {
        Add(_config);
        Add(_sound);
        SetAction(parsed => Run(parsed.GetValue(_config) ?? DefaultFile(), parsed.GetValue(_sound)));
    }

    private static string? DefaultFile()
    {
        if (Environment.GetEnvironmentVariable("SNMPJUKEBOX_CONFIG") is [_, ..] path)
        {
            return path;
        }

        return MayExist(KnownAgent.InstalledPath) ? KnownAgent.InstalledPath : null;
    }

    // A file in a folder that is closed to this user must not pass for none, or the defaults would be checked in its place.
    private static bool MayExist(string path)
    {
        try
        {
            File.OpenHandle(path).Dispose();
            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return exception is not (FileNotFoundException or DirectoryNotFoundException);
        }
    }

    private static void Run(string? config, bool playsSound)
    {
        var faults = 0;
        foreach (var finding in Examination.Of(config, playsSound))
        {
            Console.WriteLine(SafeText.Of($"{finding}"));
            faults += finding.Grade == Grade.Mend ? 1 : 0;
        }

        if (faults > 0)
        {
            throw CommandException.Failed(faults == 1 ? "1 thing must be mended." : $"{faults} things must be mended.");
        }

        Console.WriteLine("Nothing must be mended.");
    }
}
