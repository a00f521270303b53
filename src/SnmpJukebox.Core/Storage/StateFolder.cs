using System.Text.RegularExpressions;

namespace SnmpJukebox.Core.Storage;

/// <summary>The folder that holds the database, locked against a second agent for as long as this lives.</summary>
internal sealed partial class StateFolder : IDisposable
{
    private const string BackupFolder = "backups";
    private const string LockFile = "jukebox.lock";
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    private readonly FileStream _lock;

    public StateFolder(string path)
    {
        FolderPath = path;
        DatabasePath = DatabaseIn(path);
        var lockPath = Path.Join(path, LockFile);
        try
        {
            _ = OperatingSystem.IsWindows() ? Directory.CreateDirectory(path) : Directory.CreateDirectory(path, OwnerOnly | UnixFileMode.UserExecute);
            _lock = OpenPrivately(lockPath, FileShare.None);

            // SQLite would make the file readable by all. It gives its journal the file's own mode.
            if (!File.Exists(DatabasePath))
            {
                OpenPrivately(DatabasePath, FileShare.ReadWrite).Dispose();
            }
        }
        catch (IOException exception) when (IsSharingViolation(exception))
        {
            throw new StorageException($"Another agent is using the state folder {path}; stop it, or choose another folder with --state.")
            {
                Fault = StorageFault.InUse,
            };
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            _lock?.Dispose();
            throw new StorageException($"The state folder {path} cannot be written ({exception.Message.TrimEnd('.')}); choose another with --state.");
        }
    }

    public string FolderPath { get; }

    public string DatabasePath { get; }

    public static string DatabaseIn(string folder) => Path.Join(folder, "jukebox.db");

    /// <summary>Whether an agent holds the folder. It makes no file, and gives false for a folder that it may not read.</summary>
    public static bool IsInUse(string folder)
    {
        try
        {
            File.OpenHandle(Path.Join(folder, LockFile), share: FileShare.ReadWrite).Dispose();
            return false;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return exception is IOException failure && IsSharingViolation(failure);
        }
    }

    public static string DailyBackupIn(string folder, DateOnly day) => Path.Join(folder, BackupFolder, $"jukebox-{day:O}.db");

    /// <summary>The newest first.</summary>
    public static List<string> DailyBackupsIn(string folder)
    {
        try
        {
            var paths = Directory.GetFiles(Path.Join(folder, BackupFolder));
            return [.. paths.Where(path => DailyBackupName().IsMatch(Path.GetFileName(path))).OrderDescending(StringComparer.Ordinal)];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // There is no folder before the first backup.
            return [];
        }
    }

    public void Dispose() => _lock.Dispose();

    [GeneratedRegex(@"^jukebox-[0-9]{4}-[0-9]{2}-[0-9]{2}\.db$")]
    private static partial Regex DailyBackupName();

    // EWOULDBLOCK on Linux and on macOS, and Windows' ERROR_SHARING_VIOLATION.
    private static bool IsSharingViolation(IOException exception) => exception.HResult is 11 or 35 or unchecked((int)0x80070020);

    private static FileStream OpenPrivately(string path, FileShare share)
    {
        var options = new FileStreamOptions { Mode = FileMode.OpenOrCreate, Access = FileAccess.ReadWrite, Share = share };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = OwnerOnly;
        }

        return new FileStream(path, options);
    }
}
