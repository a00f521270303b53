using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Backups;

/// <summary>A copy of the database for each day, in the state folder. An old one goes only once a new one has been checked and is on disk.</summary>
/// <param name="count">How many are kept. With 0, none is made and none is removed.</param>
internal sealed class DailyBackups(string folder, int count)
{
    public const int DefaultCount = 3;
    public const int MostCount = 366;

    // A backup must not take the room that the agent's own changes need.
    private const long SpareBytes = 16 << 20;

    public string? Newest => StateFolder.DailyBackupsIn(folder).FirstOrDefault();

    public bool IsDue(DateOnly day) => count > 0 && !File.Exists(StateFolder.DailyBackupIn(folder, day));

    /// <returns>Its path.</returns>
    public string Make(DateOnly day, CancellationToken stop)
    {
        var database = StateFolder.DatabaseIn(folder);
        var path = StateFolder.DailyBackupIn(folder, day);
        var backups = Path.GetDirectoryName(path)!;
        WholeFile.CreateFolder(backups);
        WholeFile.DeleteLeftovers(backups, "jukebox-*.db");
        if (new DriveInfo(backups).AvailableFreeSpace < new FileInfo(database).Length + SpareBytes)
        {
            throw new IOException("the disk is too full");
        }

        WholeFile.Write(path, unfinished => DatabaseCopy.Make(database, unfinished, stop));
        RemoveOld(path);
        return path;
    }

    private static string? EngineIdOf(string backup)
    {
        try
        {
            return DatabaseCopy.ReadIdentity(backup)?.Id;
        }
        catch (StorageException)
        {
            return null;
        }
    }

    // The new one stays, whatever a wrong clock has called it. So do those of another engine id: a database that was
    // lost and begun afresh must not push out the backups of the real one.
    private void RemoveOld(string made)
    {
        var id = EngineIdOf(made);
        var others = StateFolder.DailyBackupsIn(folder).Where(path => path != made && EngineIdOf(path) == id);
        others.Skip(count - 1).ToList().ForEach(File.Delete);
    }
}
