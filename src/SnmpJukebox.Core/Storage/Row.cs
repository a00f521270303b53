using System.Text;
using SnmpJukebox.Core.Library;
using SQLitePCL;

namespace SnmpJukebox.Core.Storage;

/// <summary>The current row of a query. It asks SQLite directly, since the data reader checks each cell several times over.</summary>
internal readonly struct Row(sqlite3_stmt statement)
{
    public bool IsNull(int column) => raw.sqlite3_column_type(statement, column) == raw.SQLITE_NULL;

    public long Int64(int column) => raw.sqlite3_column_int64(statement, column);

    public int Int32(int column) => (int)Int64(column);

    public uint UInt32(int column) => (uint)Int64(column);

    public float Single(int column) => (float)raw.sqlite3_column_double(statement, column);

    public DateTime Time(int column) => new(Math.Clamp(Int64(column), 0, DateTime.MaxValue.Ticks), DateTimeKind.Utc);

    public string Text(int column) => Encoding.UTF8.GetString(raw.sqlite3_column_blob(statement, column));

    /// <summary>Makes no string for text that the pool has.</summary>
    public TagText Text(int column, TextPool pool)
    {
        var bytes = raw.sqlite3_column_blob(statement, column);
        var characters = bytes.Length <= 512 ? stackalloc char[bytes.Length] : new char[bytes.Length];
        return pool.Get(characters[..Encoding.UTF8.GetChars(bytes, characters)]);
    }
}
