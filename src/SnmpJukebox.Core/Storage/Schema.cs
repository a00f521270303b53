namespace SnmpJukebox.Core.Storage;

/// <summary>The database's layout. Its version, kept in user_version, is the number of steps that it has had.</summary>
internal static class Schema
{
    /// <summary>"JUKE", in SQLite's application_id.</summary>
    public const int ApplicationId = 0x4A554B45;

    /// <summary>A step that has been released is never edited: add one.</summary>
    public static IReadOnlyList<string> Steps { get; } =
    [
        """
        -- Times and lengths are in .NET ticks of 100 ns, and times in UTC.
        CREATE TABLE song (
            id INTEGER PRIMARY KEY,
            folder TEXT NOT NULL,
            path TEXT NOT NULL,
            size INTEGER NOT NULL,
            modified INTEGER NOT NULL,
            reading INTEGER NOT NULL,
            fingerprint INTEGER NOT NULL,
            is_present INTEGER NOT NULL,
            added INTEGER NOT NULL,
            codec INTEGER NOT NULL,
            duration INTEGER NOT NULL,
            bit_rate INTEGER NOT NULL,
            title TEXT NOT NULL,
            artist TEXT NOT NULL,
            album TEXT NOT NULL,
            genre TEXT NOT NULL,
            album_artist TEXT NOT NULL,
            year INTEGER NOT NULL,
            track INTEGER NOT NULL,
            disc INTEGER NOT NULL,
            cddb_id INTEGER NOT NULL
        ) STRICT;

        CREATE TABLE skipped (
            folder TEXT NOT NULL,
            path TEXT NOT NULL,
            size INTEGER NOT NULL,
            modified INTEGER NOT NULL,
            reading INTEGER NOT NULL,
            reason TEXT NOT NULL,
            PRIMARY KEY (folder, path)
        ) STRICT, WITHOUT ROWID;

        CREATE TABLE zone (
            name TEXT PRIMARY KEY,
            volume INTEGER NOT NULL,
            bass INTEGER NOT NULL,
            treble INTEGER NOT NULL,
            balance INTEGER NOT NULL,
            last_index INTEGER NOT NULL
        ) STRICT, WITHOUT ROWID;

        CREATE TABLE queue (
            zone TEXT NOT NULL,
            queue_index INTEGER NOT NULL,
            song INTEGER NOT NULL,
            position INTEGER NOT NULL,
            requester TEXT NOT NULL,
            PRIMARY KEY (zone, queue_index)
        ) STRICT, WITHOUT ROWID;

        CREATE TABLE property (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;

        CREATE TABLE receipt (time INTEGER NOT NULL, key TEXT NOT NULL, PRIMARY KEY (time, key)) STRICT, WITHOUT ROWID;
        """,
    ];
}
