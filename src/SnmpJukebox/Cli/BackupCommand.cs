using System.CommandLine;
using SnmpJukebox.Core.Backups;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli;

internal sealed class BackupCommand : Command
{
    private readonly Argument<string> _file = new("FILE") { Description = "The ZIP file to write. Only an earlier backup is overwritten." };
    private readonly StateOptions _state;

    public BackupCommand()
        : base("backup", "Save the database and the uploaded messages, with the agent running or not.")
    {
        Add(_file);
        _state = new StateOptions(this);
        SetAction(Run);
    }

    public static string Contents(int uploads) => uploads == 1 ? "the database and 1 upload" : $"the database and {uploads} uploads";

    private void Run(ParseResult parsed)
    {
        var path = StateOptions.ResolveFile(parsed.GetValue(_file));
        var folder = _state.FolderWithDatabase(parsed);
        if (Path.GetDirectoryName(path) is { } parent && !Directory.Exists(parent))
        {
            throw CommandException.Failed($"The folder {parent} does not exist; make it, or name another file.");
        }

        try
        {
            var uploads = BackupArchive.Write(folder, path);
            Console.WriteLine(SafeText.Of($"Saved {Contents(uploads)} of {folder} in {path}."));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            var cause = exception.Message.TrimEnd('.');
            throw CommandException.Failed($"The backup {path} has not been made ({cause}); check the free space and the permissions.");
        }
    }
}
