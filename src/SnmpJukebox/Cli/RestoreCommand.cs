using System.CommandLine;
using SnmpJukebox.Core.Backups;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli;

internal sealed class RestoreCommand : Command
{
    private readonly Argument<string> _file = new("FILE") { Description = "A backup, a copy of jukebox.db, or a folder that holds one." };
    private readonly StateOptions _state;

    public RestoreCommand()
        : base("restore", "Put a backup in the place of a stopped agent's state, and keep what it replaces.")
    {
        Add(_file);
        _state = new StateOptions(this);
        SetAction(Run);
    }

    private static IEnumerable<string> Describe(RestoreOutcome outcome, string folder)
    {
        yield return outcome.Uploads is { } uploads
            ? $"Restored {BackupCommand.Contents(uploads)} into {folder}."
            : $"Restored the database into {folder}. The uploads are as they were.";
        if (outcome.Replaced is { } replaced)
        {
            yield return $"What was there is kept in {replaced}; restore that folder to go back.";
        }

        if (outcome.IsFromAnotherMachine)
        {
            yield return "It comes from another machine. Run `snmpjukebox engine-id keep` if this one takes its place, "
                + "or `snmpjukebox engine-id renew` if both will run.";
        }
    }

    private void Run(ParseResult parsed)
    {
        var source = StateOptions.ResolveFile(parsed.GetValue(_file));
        var folder = _state.Folder(parsed);
        if (!Path.Exists(source))
        {
            throw CommandException.Failed($"{source} does not exist, or you may not see it.");
        }

        try
        {
            foreach (var line in Describe(Restoration.Run(source, folder, TimeProvider.System), folder))
            {
                Console.WriteLine(SafeText.Of(line));
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            var cause = exception.Message.TrimEnd('.');
            throw CommandException.Failed($"{source} has not been restored ({cause}); check the free space and the permissions.");
        }
    }
}
