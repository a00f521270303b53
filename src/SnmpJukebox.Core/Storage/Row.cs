using SQLitePCL;

namespace SnmpJukebox.Core.Storage;

/// <summary>The current row of a query. It asks SQLite directly: the data reader's checks on each cell would double the time to start.</summary>
internal readonly struct Row(sqlite3_stmt statement)
{
    public long Int64(int column) => raw.sqlite3_column_int64(statement, column);

    public int Int32(int column) => (int)Int64(column);

    public uint UInt32(int column) => (uint)Int64(column);

    public DateTime Time(int column) => new(Math.Clamp(Int64(column), 0, DateTime.MaxValue.Ticks), DateTimeKind.Utc);

    public string Text(int column) => System.Text.Encoding.UTF8.GetString(raw.sqlite3_column_blob(statement, column));
}
