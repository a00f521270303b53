using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Backups;

/// <param name="Replaced">The folder that keeps what was there, if anything was.</param>
/// <param name="Uploads">How many were restored. Null if the source had no folder of them, so that they stay as they were.</param>
internal sealed record RestoreOutcome(string? Replaced, int? Uploads, bool IsFromAnotherMachine);

/// <summary>
/// Puts a backup in the place of a state folder's database and uploads. All is first laid out and checked in restore.unfinished.
/// Renaming that to restore.ready decides it: from then on, whoever next locks the folder makes the moves that are left.
/// </summary>
internal static class Restoration
{
    private const string UnfinishedName = "restore.unfinished";
    private const string ReadyName = "restore.ready";

    private static readonly string[] DatabaseFiles = ["jukebox.db-wal", "jukebox.db-shm", "jukebox.db-journal", "jukebox.db", RunMarker.FileName];

    /// <exception cref="StorageException">An agent is running, or the source is refused.</exception>
    public static RestoreOutcome Run(string source, string folder, TimeProvider time)
    {
        using var state = StoppedAgent.Lock(folder);
        FinishInterrupted(state, time);

        var unfinished = Path.Join(folder, UnfinishedName);
        RestoreOutcome outcome;
        try
        {
            outcome = Prepare(source, unfinished, time.GetUtcNow().UtcDateTime);
            CheckUploadsCanBeSwapped(folder, unfinished);
            Directory.Move(unfinished, Path.Join(folder, ReadyName));
            WholeFile.SyncFolder(folder);
        }
        finally
        {
            DeleteFolder(unfinished);
        }

        return outcome with { Replaced = Finish(folder, time) };
    }

    /// <returns>Whether there was one to finish. One that had not been decided is dropped.</returns>
    public static bool FinishInterrupted(StateFolder state, TimeProvider time)
    {
        DeleteFolder(Path.Join(state.FolderPath, UnfinishedName));
        if (!Directory.Exists(Path.Join(state.FolderPath, ReadyName)))
        {
            return false;
        }

        Finish(state.FolderPath, time);
        return true;
    }

    /// <exception cref="StorageException">The folder may hold half of one state and half of another.</exception>
    public static void RefuseInterrupted(string folder)
    {
        if (Directory.Exists(Path.Join(folder, ReadyName)))
        {
            throw new StorageException($"A restore into {folder} is not finished; start the agent once, which finishes it.");
        }
    }

    private static RestoreOutcome Prepare(string source, string unfinished, DateTime now)
    {
        WholeFile.CreateFolder(unfinished);
        RestoreSource.CopyInto(source, unfinished);
        var path = StateFolder.DatabaseIn(unfinished);
        using (var database = Database.OpenAsItIs(path))
        {
            RestoredState.Mark(database, now);
        }

        var uploads = BackupArchive.UploadsIn(unfinished);
        var uploadFolder = new MessageUploads(unfinished).Folder;
        Array.ForEach([path, .. uploads], WholeFile.SyncFile);
        WholeFile.SyncFolder(uploadFolder);
        WholeFile.SyncFolder(unfinished);

        var isFromAnotherMachine = DatabaseCopy.ReadIdentity(path)?.IsOfAnotherMachineThan(MachineId.Read()) == true;
        return new RestoreOutcome(Replaced: null, Directory.Exists(uploadFolder) ? uploads.Length : null, isFromAnotherMachine);
    }

    // A folder that is a mount of its own cannot be renamed, and to find that out halfway would leave the agent unable to start.
    private static void CheckUploadsCanBeSwapped(string folder, string unfinished)
    {
        var current = new MessageUploads(folder).Folder;
        if (!Directory.Exists(current) || !Directory.Exists(new MessageUploads(unfinished).Folder))
        {
            return;
        }

        var trial = Directory.CreateDirectory(Path.Join(unfinished, "trial")).FullName;
        var moved = Path.Join(current, $"trial-{Guid.NewGuid():N}");
        try
        {
            Directory.Move(trial, moved);
            Directory.Delete(moved);
        }
        catch (IOException)
        {
            throw new StorageException($"Nothing has been restored, since {current} is a mount of its own; make it a plain folder first.");
        }
    }

    // Each step is a rename, and can be told from the files to have been made or not.
    private static string? Finish(string folder, TimeProvider time)
    {
        var ready = Path.Join(folder, ReadyName);
        var old = Path.Join(ready, "old");
        WholeFile.CreateFolder(old);
        SwapDatabase(folder, ready, old);
        SwapUploads(folder, ready, old);

        var hasOld = Directory.GetFiles(old, "*", SearchOption.AllDirectories).Length > 0;
        var replaced = hasOld ? FreeReplacedPath(folder, time) : null;
        if (replaced is not null)
        {
            Directory.Move(old, replaced);
        }

        WholeFile.SyncFolder(folder);
        DeleteFolder(ready);
        return replaced;
    }

    // The old one is moved and never opened, since it may be damaged.
    private static void SwapDatabase(string folder, string ready, string old)
    {
        if (!File.Exists(StateFolder.DatabaseIn(ready)))
        {
            return;
        }

        foreach (var name in DatabaseFiles)
        {
            // Locking the folder makes an empty database where there is none, and that is not worth keeping.
            var file = new FileInfo(Path.Join(folder, name));
            if (file is { Exists: true, Length: > 0 })
            {
                file.MoveTo(Path.Join(old, name));
            }
            else
            {
                file.Delete();
            }
        }

        // The old journal must be gone for good before the new database is there.
        WholeFile.SyncFolder(old);
        WholeFile.SyncFolder(folder);
        File.Move(StateFolder.DatabaseIn(ready), StateFolder.DatabaseIn(folder));
    }

    private static void SwapUploads(string folder, string ready, string old)
    {
        var restored = new MessageUploads(ready).Folder;
        var current = new MessageUploads(folder).Folder;
        var kept = new MessageUploads(old).Folder;
        if (!Directory.Exists(restored))
        {
            return;
        }

        if (Directory.Exists(current))
        {
            Directory.Move(current, kept);
        }

        // That there were none is kept too, so that going back removes the restored ones.
        WholeFile.CreateFolder(kept);
        Directory.Move(restored, current);
    }

    private static string FreeReplacedPath(string folder, TimeProvider time)
    {
        var first = Path.Join(folder, $"replaced-{time.GetLocalNow():yyyy-MM-dd-HHmmss}");
        var path = first;
        for (var number = 2; Path.Exists(path); number++)
        {
            path = $"{first}-{number}";
        }

        return path;
    }

    private static void DeleteFolder(string path)
    {
        if (Directory.Exists(path))
        {
            Directory.Delete(path, recursive: true);
        }
    }
}
