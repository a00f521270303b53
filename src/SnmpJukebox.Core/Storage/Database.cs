using Microsoft.Data.Sqlite;

namespace SnmpJukebox.Core.Storage;

/// <summary>One connection, which callers take in turn. Faults are thrown as <see cref="StorageException"/>.</summary>
internal sealed class Database : IDisposable
{
    private const int MemoryStatistics = 9;
    private const int Corrupt = 11;
    private const int NotADatabase = 26;
    private const int NoCheckpointOnClose = 1006;
    private const int StepsBetweenLooks = 10_000;

    // On macOS a plain fsync leaves the data in the drive's cache. Other systems ignore fullfsync.
    private const string SyncEachCommit = "PRAGMA fullfsync = ON; PRAGMA synchronous = FULL";

    private readonly SqliteConnection _connection;
    private readonly Dictionary<string, SqliteCommand> _prepared = [];
    private readonly Dictionary<string, RowStatement> _rowStatements = [];
    private readonly Lock _gate = new();

    // Callers take turns here, so SQLite's own lock around every call and allocation is wasted.
    static Database()
    {
        SQLitePCL.Batteries_V2.Init();
        SQLitePCL.raw.sqlite3_config(SQLitePCL.raw.SQLITE_CONFIG_MULTITHREAD);
        SQLitePCL.raw.sqlite3_config(MemoryStatistics, 0);
    }

    private Database(string path, SqliteOpenMode mode, string? uri = null)
    {
        FilePath = path;
        _connection = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = uri ?? path, Mode = mode, Pooling = false, DefaultTimeout = 2 }.ToString());
        Guard(_connection.Open);
    }

    public string FilePath { get; }

    /// <summary>Where the file was copied to, if opening it has upgraded it.</summary>
    public string? CopyBeforeUpgrade { get; set; }

    /// <summary>Opens the file, and brings an older one up to date: see <see cref="Migration"/>.</summary>
    public static Database Open(string path, IReadOnlyList<string> steps)
    {
        // Closing a writable connection folds a leftover journal into the file, which a refused file must be spared.
        if (File.Exists(path + "-wal"))
        {
            using var readOnly = new Database(path, SqliteOpenMode.ReadOnly);
            new Migration(readOnly, steps).CheckVersion();
        }

        var database = new Database(path, SqliteOpenMode.ReadWrite);
        try
        {
            new Migration(database, steps).Run();
            return database;
        }
        catch (StorageException)
        {
            database.Dispose();
            throw;
        }
    }

    /// <summary>For <see cref="DatabaseReader"/>.</summary>
    /// <param name="option">One of SQLite's URI parameters.</param>
    public static Database OpenToRead(string path, string option)
    {
        var database = new Database(path, SqliteOpenMode.ReadOnly, $"file:{Uri.EscapeDataString(path)}?{option}");
        SQLitePCL.raw.sqlite3_db_config(database._connection.Handle, NoCheckpointOnClose, 1, out _);
        return database;
    }

    /// <summary>Opens the file to change it, and leaves it in its format, so that an older version can still use it.</summary>
    public static Database OpenAsItIs(string path)
    {
        DatabaseReader.CheckFormat(path);
        var database = new Database(path, SqliteOpenMode.ReadWrite);
        database.Run(SyncEachCommit);
        return database;
    }

    public static string Placeholders(int count) => string.Join(", ", Enumerable.Range(1, count).Select(number => $"?{number}"));

    public List<T> Query<T>(string sql, Func<Row, T> read, params object?[] values)
    {
        List<T> rows = [];
        Guard(() =>
        {
            using var reader = Prepare(sql, values).ExecuteReader();
            while (reader.Read())
            {
                rows.Add(read(new Row(reader.Handle!.DangerousGetHandle())));
            }
        });
        return rows;
    }

    /// <summary>Runs statements as one transaction, which is on disk when this returns.</summary>
    public void Write(Action statements) => Guard(() =>
    {
        Execute("BEGIN IMMEDIATE");
        try
        {
            statements();
            Execute("COMMIT");
        }
        catch when (SQLitePCL.raw.sqlite3_get_autocommit(_connection.Handle) == 0)
        {
            Execute("ROLLBACK");
            throw;
        }
    });

    /// <summary>For use inside <see cref="Write"/>. The values are ?1, ?2 and so on.</summary>
    public void Execute(string sql, params object?[] values) => Prepare(sql, values).ExecuteNonQuery();

    /// <summary>The same for a single statement that is run for each song.</summary>
    public void ExecuteRow(string sql, params ReadOnlySpan<object?> values)
    {
        if (!_rowStatements.TryGetValue(sql, out var statement))
        {
            statement = new RowStatement(_connection.Handle!, sql);
            _rowStatements[sql] = statement;
        }

        statement.Execute(values);
    }

    /// <summary>For what needs no transaction, such as a temporary table.</summary>
    public void Run(string sql, params object?[] values) => Guard(() => Execute(sql, values));

    /// <summary>Sets how the file is written: through a log that is synced at each commit.</summary>
    public void UseWriteAheadLog() => Guard(() => Execute($"{SyncEachCommit}; PRAGMA journal_mode = WAL"));

    /// <summary>Makes a long statement fail soon after the token is cancelled.</summary>
    public void StopWhen(CancellationToken stop) =>
        SQLitePCL.raw.sqlite3_progress_handler(_connection.Handle, StepsBetweenLooks, _ => stop.IsCancellationRequested ? 1 : 0, null);

    /// <summary>Reads every page, and compares each index with its table.</summary>
    /// <exception cref="StorageException">It is damaged, or cannot be read.</exception>
    public void CheckIntegrity()
    {
        if (Query("PRAGMA integrity_check(1)", row => row.Text(0)) is not ["ok"])
        {
            throw Damaged("it fails SQLite's integrity check");
        }
    }

    /// <summary>Writes all that has been committed, whether in the file or still in its log, into an empty file.</summary>
    /// <exception cref="IOException">That file cannot be written.</exception>
    public void CopyInto(string emptyFile) => Guard(() =>
    {
        try
        {
            Execute("VACUUM INTO ?1", emptyFile);
        }
        catch (SqliteException exception) when (!IsDamage(exception))
        {
            throw new IOException(CauseOf(exception), exception);
        }
    });

    public void Dispose()
    {
        lock (_gate)
        {
            foreach (var statement in _prepared.Values.Concat<IDisposable>(_rowStatements.Values))
            {
                statement.Dispose();
            }

            _connection.Dispose();
        }
    }

    private static bool IsDamage(SqliteException exception) => exception.SqliteErrorCode is Corrupt or NotADatabase;

    private static string CauseOf(SqliteException exception) => SQLitePCL.raw.sqlite3_errstr(exception.SqliteErrorCode).utf8_to_string();

    private SqliteCommand Prepare(string sql, object?[] values)
    {
        if (!_prepared.TryGetValue(sql, out var command))
        {
            _prepared[sql] = command = new SqliteCommand(sql, _connection);
            command.Parameters.AddRange(values.Select((_, i) => new SqliteParameter { ParameterName = $"?{i + 1}" }));
        }

        for (var i = 0; i < values.Length; i++)
        {
            command.Parameters[i].Value = values[i] ?? DBNull.Value;
        }

        return command;
    }

    private void Guard(Action action)
    {
        lock (_gate)
        {
            try
            {
                action();
            }
            catch (SqliteException exception)
            {
                var cause = CauseOf(exception);
                throw IsDamage(exception)
                    ? Damaged(cause)
                    : new StorageException($"{FilePath} cannot be used ({cause}); check the disk's free space and the folder's permissions.");
            }
        }
    }

    private StorageException Damaged(string cause)
    {
        if (_connection.Handle is { } handle)
        {
            SQLitePCL.raw.sqlite3_db_config(handle, NoCheckpointOnClose, 1, out _);
        }

        var newest = StateFolder.DailyBackupsIn(Path.GetDirectoryName(FilePath)!).FirstOrDefault();
        var hint = newest is null ? "" : $" (`snmpjukebox restore` takes the newest daily backup, {newest})";
        var advice = $"restore a backup, or move it away to start afresh with new song ids{hint}";
        return new StorageException($"{FilePath} is damaged ({cause}) and has been left as it is; {advice}.") { Fault = StorageFault.Damaged };
    }
}
