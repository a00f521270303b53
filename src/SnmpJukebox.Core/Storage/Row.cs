using System.Runtime.InteropServices;
using System.Text;

namespace SnmpJukebox.Core.Storage;

/// <summary>The current row of a query. It calls SQLite itself: the wrappers' checks on each cell take as long as all the rest of loading a library.</summary>
/// <param name="statement">Its reader keeps it alive.</param>
internal readonly unsafe partial struct Row(nint statement)
{
    private const string Sqlite = "e_sqlite3";

    public bool IsNull(int column) => ColumnType(statement, column) == SQLitePCL.raw.SQLITE_NULL;

    public long Int64(int column) => ColumnInt64(statement, column);

    public int Int32(int column) => (int)Int64(column);

    public uint UInt32(int column) => (uint)Int64(column);

    public float Single(int column) => (float)ColumnDouble(statement, column);

    public DateTime Time(int column) => new(Math.Clamp(Int64(column), 0, DateTime.MaxValue.Ticks), DateTimeKind.Utc);

    public string Text(int column) => Encoding.UTF8.GetString(Bytes(column));

    /// <summary>They hold until the next row.</summary>
    public ReadOnlySpan<byte> Bytes(int column) => new(ColumnBlob(statement, column), ColumnBytes(statement, column));

    [LibraryImport(Sqlite, EntryPoint = "sqlite3_column_type"), SuppressGCTransition]
    private static partial int ColumnType(nint statement, int column);

    [LibraryImport(Sqlite, EntryPoint = "sqlite3_column_int64"), SuppressGCTransition]
    private static partial long ColumnInt64(nint statement, int column);

    [LibraryImport(Sqlite, EntryPoint = "sqlite3_column_double"), SuppressGCTransition]
    private static partial double ColumnDouble(nint statement, int column);

    [LibraryImport(Sqlite, EntryPoint = "sqlite3_column_blob"), SuppressGCTransition]
    private static partial byte* ColumnBlob(nint statement, int column);

    [LibraryImport(Sqlite, EntryPoint = "sqlite3_column_bytes"), SuppressGCTransition]
    private static partial int ColumnBytes(nint statement, int column);
}
