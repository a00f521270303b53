namespace SnmpJukebox.Core.Storage;

/// <summary>
/// Reads a database of any format up to ours, whether or not an agent is using it, and adds no file to its folder.
/// Between two reads it holds no lock, so a slow reader does not make the agent's journal grow.
/// </summary>
internal sealed class DatabaseReader : IDisposable
{
    private readonly string _path;
    private readonly Action<Database> _prepare;
    private Database? _database;

    // The file's time of change, while it is read without locks.
    private DateTime? _unlockedAsOf;

    /// <param name="prepare">Called for each new connection. It may make temporary tables.</param>
    public DatabaseReader(string path, Action<Database> prepare)
    {
        _path = path;
        _prepare = prepare;
    }

    private bool HasChangedUnderneath => _unlockedAsOf is { } time && File.GetLastWriteTimeUtc(_path) != time;

    /// <exception cref="StorageException">It is no database of a format up to ours.</exception>
    public static void CheckFormat(string path)
    {
        using var reader = new DatabaseReader(path, _ => { });
        reader.Read(database => database.FilePath);
    }

    /// <summary>If an agent has started and changed the file meanwhile, it reads again through a new connection.</summary>
    /// <exception cref="StorageException">It cannot be read.</exception>
    public T Read<T>(Func<Database, T> read)
    {
        while (true)
        {
            try
            {
                var result = read(_database ?? Open());
                if (!HasChangedUnderneath)
                {
                    return result;
                }
            }
            catch (StorageException) when (HasChangedUnderneath)
            {
                // What looked like damage was a mixture of old and new pages.
            }

            Dispose();
        }
    }

    public void Dispose()
    {
        _database?.Dispose();
        _database = null;
    }

    private Database Open()
    {
        _unlockedAsOf = null;
        _database = Connect();
        new Migration(_database, Schema.Steps).CheckVersion();
        _prepare(_database);
        return _database;
    }

    // To lock the file, SQLite needs the journal and its index. A running agent has both, and SQLite would make what is missing.
    private Database Connect()
    {
        var hasJournal = File.Exists(_path + "-wal");
        if (hasJournal && File.Exists(_path + "-shm"))
        {
            return Database.OpenToRead(_path, "mode=ro");
        }

        _unlockedAsOf = File.GetLastWriteTimeUtc(_path);
        if (!hasJournal)
        {
            return Database.OpenToRead(_path, "immutable=1");
        }

        // A copy that was made with the journal alone. In this mode SQLite builds the index in memory.
        var database = Database.OpenToRead(_path, OperatingSystem.IsWindows() ? "vfs=win32-none" : "vfs=unix-none");
        database.Run("PRAGMA locking_mode = EXCLUSIVE");
        return database;
    }
}
