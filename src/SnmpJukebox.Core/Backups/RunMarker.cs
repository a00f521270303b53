using System.Buffers.Binary;
using System.Security.Cryptography;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Backups;

/// <summary>
/// The file jukebox.run, which says whether the last run ended cleanly, and which database and journal were its own.
/// SQLite cannot tell the latter: it replays any journal over any file. Offsets are those of SQLite's file format.
/// </summary>
/// <param name="Stamp">A random schema cookie that the run gave its database. A copy by SQLite, or from another run, has another.</param>
/// <param name="Salt">The first salt of the run's journal, which rises by one whenever the journal starts over.</param>
internal sealed record RunMarker(bool IsClean, uint Stamp, uint Salt)
{
    public const string FileName = "jukebox.run";

    private const int WriteVersionOffset = 18;
    private const int WriteAheadLogVersion = 2;
    private const int CookieOffset = 40;
    private const int ApplicationIdOffset = 68;
    private const int SaltOffset = 16;
    private const int HeaderLength = 100;

    // Each change of the schema adds one to the cookie, whether by an upgrade or by somebody's sqlite3.
    private const uint MostSchemaChanges = 1000;
    private const uint MostJournalRestarts = 1 << 20;

    /// <summary>For a run whose database has no stamp yet.</summary>
    public static RunMarker Unstamped { get; } = new(IsClean: false, Stamp: 0, Salt: 0);

    /// <summary>Null if there is none.</summary>
    public static RunMarker? Read(string folder)
    {
        var path = Path.Join(folder, FileName);
        if (!File.Exists(path))
        {
            return null;
        }

        var words = File.ReadAllText(path).Split(' ', StringSplitOptions.TrimEntries);
        return words is [var state, var first, var second] && uint.TryParse(first, out var stamp) && uint.TryParse(second, out var salt)
            ? new RunMarker(state == "stopped", stamp, salt)
            : Unstamped;
    }

    /// <summary>Gives the database a new stamp. A reader can keep that from reaching the file itself, and then the run has none.</summary>
    public static RunMarker StampAnew(Database database)
    {
        var stamp = (uint)RandomNumberGenerator.GetInt32(1 << 20, 1 << 30);
        database.Run($"PRAGMA schema_version = {stamp}");

        // The checkpoint makes the journal start over. Until then it has the salt of a run that crashed, if one did.
        var salt = unchecked((ReadSalt(database.FilePath) ?? 0) + 1);
        var wasBusy = database.Query("PRAGMA wal_checkpoint(TRUNCATE)", row => row.Int32(0) != 0)[0];
        return wasBusy ? Unstamped : new RunMarker(IsClean: false, stamp, salt);
    }

    /// <summary>
    /// Whether another database has taken the place of the run's. Do not ask while this process has it open:
    /// closing a file drops SQLite's locks on it.
    /// </summary>
    public bool IsReplaced(string databasePath)
    {
        if (Stamp == 0 || ReadHeader(databasePath) is not { } header || NumberAt(header, ApplicationIdOffset) != Schema.ApplicationId)
        {
            return false;
        }

        var hasStamp = unchecked(NumberAt(header, CookieOffset) - Stamp) < MostSchemaChanges;
        return !hasStamp || header[WriteVersionOffset] != WriteAheadLogVersion;
    }

    /// <summary>Whether the run's journal lies beside another database. One that was copied in with that does not count.</summary>
    public bool HasStaleJournal(string databasePath) =>
        ReadSalt(databasePath) is { } salt && unchecked(salt - Salt) < MostJournalRestarts && IsReplaced(databasePath);

    /// <summary>In place, which takes no new room on a full disk. A torn line reads as unstamped.</summary>
    public void Write(string folder)
    {
        var path = Path.Join(folder, FileName);
        if (!File.Exists(path))
        {
            WholeFile.CreateEmpty(path);
        }

        using var file = new FileStream(path, FileMode.Open, FileAccess.Write);
        file.Write(System.Text.Encoding.ASCII.GetBytes($"{(IsClean ? "stopped" : "running")} {Stamp:D10} {Salt:D10}\n"));
        file.SetLength(file.Position);
        file.Flush(flushToDisk: true);
    }

    private static uint? ReadSalt(string databasePath) => ReadHeader(databasePath + "-wal") is { } header ? NumberAt(header, SaltOffset) : null;

    private static uint NumberAt(byte[] header, int offset) => BinaryPrimitives.ReadUInt32BigEndian(header.AsSpan(offset));

    private static byte[]? ReadHeader(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        var header = new byte[HeaderLength];
        return RandomAccess.Read(file, header, 0) == HeaderLength ? header : null;
    }
}
