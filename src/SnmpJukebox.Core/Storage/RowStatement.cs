using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace SnmpJukebox.Core.Storage;

/// <summary>
/// One statement that is run for many rows. It binds by position: the wrapper looks each parameter up by its name,
/// which takes longer than SQLite does to store a song.
/// </summary>
internal sealed class RowStatement : IDisposable
{
    private readonly sqlite3 _connection;
    private readonly sqlite3_stmt _statement;

    public RowStatement(sqlite3 connection, string sql)
    {
        _connection = connection;
        Check(raw.sqlite3_prepare_v2(connection, sql, out _statement));
    }

    public void Execute(ReadOnlySpan<object?> values)
    {
        try
        {
            for (var place = 0; place < values.Length; place++)
            {
                Check(Bind(place + 1, values[place]));
            }

            Check(raw.sqlite3_step(_statement));
        }
        finally
        {
            raw.sqlite3_reset(_statement);
        }
    }

    public void Dispose() => _statement.Dispose();

    private int Bind(int number, object? value) => value switch
    {
        null => raw.sqlite3_bind_null(_statement, number),
        string text => raw.sqlite3_bind_text(_statement, number, text),
        byte[] bytes => raw.sqlite3_bind_blob(_statement, number, bytes),
        long whole => raw.sqlite3_bind_int64(_statement, number, whole),
        int whole => raw.sqlite3_bind_int64(_statement, number, whole),
        uint whole => raw.sqlite3_bind_int64(_statement, number, whole),
        bool flag => raw.sqlite3_bind_int64(_statement, number, flag ? 1 : 0),
        float real => raw.sqlite3_bind_double(_statement, number, real),
        _ => throw new ArgumentException($"A {value.GetType().Name} cannot be stored.", nameof(value)),
    };

    private void Check(int result) => SqliteException.ThrowExceptionForRC(result, _connection);
}
