using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Backups;

/// <summary>What can be restored: a backup, a bare database of any format up to ours, or a folder laid out as a state folder.</summary>
internal static class RestoreSource
{
    /// <summary>Fills an empty folder with a checked jukebox.db, and with the folder of uploads if the source has one.</summary>
    /// <exception cref="StorageException">The source is refused.</exception>
    public static void CopyInto(string source, string folder)
    {
        try
        {
            Copy(source, folder);
        }
        catch (StorageException exception) when (ObjectionTo(exception.Fault) is { } objection)
        {
            throw new StorageException($"{source} {objection}; nothing has been restored.");
        }
    }

    private static string? ObjectionTo(StorageFault fault) => fault switch
    {
        StorageFault.Damaged => "is damaged, or is no backup",
        StorageFault.Foreign => "is no backup of SnmpJukebox",
        StorageFault.Newer => "was written by a newer SnmpJukebox, so upgrade first",
        _ => null,
    };

    private static void Copy(string source, string folder)
    {
        if (Directory.Exists(source))
        {
            CopyDatabase(StateFolder.DatabaseIn(source), folder);
            CopyUploads(source, folder);
        }
        else if (BackupArchive.IsZip(source))
        {
            BackupArchive.Unpack(source, folder);
            DatabaseCopy.Check(StateFolder.DatabaseIn(folder));
        }
        else
        {
            CopyDatabase(source, folder);
        }
    }

    // A journal beside it is taken in.
    private static void CopyDatabase(string path, string folder)
    {
        if (new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            throw new StorageException($"{path} is missing or empty.") { Fault = StorageFault.Foreign };
        }

        DatabaseCopy.RefuseStaleJournal(path);
        DatabaseCopy.Make(path, StateFolder.DatabaseIn(folder));
    }

    private static void CopyUploads(string source, string folder)
    {
        if (!Directory.Exists(new MessageUploads(source).Folder))
        {
            return;
        }

        var uploads = new MessageUploads(folder).Folder;
        WholeFile.CreateFolder(uploads);
        foreach (var upload in BackupArchive.UploadsIn(source))
        {
            File.Copy(upload, Path.Join(uploads, Path.GetFileName(upload)));
        }
    }
}
