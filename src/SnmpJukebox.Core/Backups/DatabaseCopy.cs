using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Backups;

/// <summary>Checks and copies a database through a connection of its own, so a running agent never waits for it.</summary>
internal static class DatabaseCopy
{
    /// <exception cref="StorageException">It is damaged, not ours, newer, empty, or cannot be read.</exception>
    public static void Check(string path, CancellationToken stop = default) => Read(path, Check, stop);

    /// <summary>Writes all that was committed at one moment into a private file. Both are checked: copying can hide damage, or meet it.</summary>
    /// <exception cref="StorageException">As for <see cref="Check(string, CancellationToken)"/>.</exception>
    /// <exception cref="IOException">The copy cannot be written.</exception>
    public static void Make(string path, string copy, CancellationToken stop = default)
    {
        Read(path, CheckAndCopy, stop);
        try
        {
            Check(copy, stop);
        }
        catch (StorageException exception) when (exception.Fault == StorageFault.Damaged)
        {
            throw new IOException("the copy does not read back whole", exception);
        }

        void CheckAndCopy(Database database)
        {
            Check(database);
            WholeFile.CreateEmpty(copy);
            database.CopyInto(copy);
        }
    }

    /// <summary>For a database in which no agent of this process is at work.</summary>
    /// <exception cref="StorageException">Reading it would mix two databases.</exception>
    public static void RefuseStaleJournal(string path)
    {
        var folder = Path.GetDirectoryName(path)!;
        if (path == StateFolder.DatabaseIn(folder) && RunMarker.Read(folder)?.HasStaleJournal(path) == true)
        {
            throw new StorageException($"{path} was replaced by hand, and {path}-wal is the journal of the one before; move that away first.");
        }
    }

    public static EngineIdentity? ReadIdentity(string path)
    {
        using var reader = new DatabaseReader(path, _ => { });
        return reader.Read(EngineIdentity.Read);
    }

    private static void Check(Database database)
    {
        if (new Migration(database, Schema.Steps).CheckVersion() == 0)
        {
            throw new StorageException($"{database.FilePath} is empty.") { Fault = StorageFault.Foreign };
        }

        database.CheckIntegrity();
    }

    private static void Read(string path, Action<Database> read, CancellationToken stop)
    {
        using var reader = new DatabaseReader(path, database => database.StopWhen(stop));
        reader.Read(database =>
        {
            read(database);
            return true;
        });
    }
}
