using Microsoft.Data.Sqlite;

namespace SnmpJukebox.Core.Storage;

/// <summary>One connection, which callers take in turn. Faults are thrown as <see cref="StorageException"/>.</summary>
internal sealed class Database : IDisposable
{
    private const int MemoryStatistics = 9;
    private const int Corrupt = 11;
    private const int NotADatabase = 26;
    private const int NoCheckpointOnClose = 1006;

    private readonly string _path;
    private readonly SqliteConnection _connection;
    private readonly Dictionary<string, SqliteCommand> _prepared = [];
    private readonly Lock _gate = new();

    // Callers take turns here, so SQLite's own lock around every call and allocation is wasted.
    static Database()
    {
        SQLitePCL.Batteries_V2.Init();
        SQLitePCL.raw.sqlite3_config(SQLitePCL.raw.SQLITE_CONFIG_MULTITHREAD);
        SQLitePCL.raw.sqlite3_config(MemoryStatistics, 0);
    }

    private Database(string path, SqliteOpenMode mode)
    {
        _path = path;
        _connection = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = path, Mode = mode, Pooling = false, DefaultTimeout = 2 }.ToString());
        Guard(_connection.Open);
    }

    /// <summary>Opens the file, and brings an older one up to date in one transaction.</summary>
    public static Database Open(string path, IReadOnlyList<string> steps)
    {
        // Closing a writable connection folds a leftover journal into the file, which a refused file must be spared.
        if (File.Exists(path + "-wal"))
        {
            using var readOnly = new Database(path, SqliteOpenMode.ReadOnly);
            readOnly.CheckVersion(steps.Count);
        }

        var database = new Database(path, SqliteOpenMode.ReadWrite);
        try
        {
            database.Migrate(database.CheckVersion(steps.Count), steps);
            return database;
        }
        catch (StorageException)
        {
            database.Dispose();
            throw;
        }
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

    public void Dispose()
    {
        lock (_gate)
        {
            foreach (var command in _prepared.Values)
            {
                command.Dispose();
            }

            _connection.Dispose();
        }
    }

    private int CheckVersion(int newest)
    {
        var (application, version, tables) = Query(
            "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema) FROM pragma_application_id, pragma_user_version",
            row => (row.Int32(0), row.Int32(1), row.Int32(2)))[0];
        return version > newest
            ? throw new StorageException($"{_path} was written by a newer SnmpJukebox (format {version}, while this one knows {newest}); upgrade, or choose another folder with --state.")
            : application == Schema.ApplicationId || (tables, version) == (0, 0) ? version
            : throw new StorageException($"{_path} is some other program's database; choose another folder with --state.");
    }

    private void Migrate(int version, IReadOnlyList<string> steps)
    {
        Guard(() => Execute("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL"));
        if (version < steps.Count)
        {
            Write(() => Execute($"{string.Join('\n', steps.Skip(version))}\nPRAGMA application_id = {Schema.ApplicationId}; PRAGMA user_version = {steps.Count}"));
        }
    }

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
                var cause = SQLitePCL.raw.sqlite3_errstr(exception.SqliteErrorCode).utf8_to_string();
                var isDamaged = exception.SqliteErrorCode is Corrupt or NotADatabase;
                if (isDamaged && _connection.Handle is { } handle)
                {
                    SQLitePCL.raw.sqlite3_db_config(handle, NoCheckpointOnClose, 1, out _);
                }

                throw new StorageException(isDamaged
                    ? $"{_path} is damaged ({cause}) and has been left as it is; restore a backup, or move it away to start afresh with new song ids."
                    : $"{_path} cannot be used ({cause}); check the disk's free space and the folder's permissions.");
            }
        }
    }
}
