using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Tests;

public sealed class DatabaseTests : IDisposable
{
    private const string First = "CREATE TABLE t (a); INSERT INTO t VALUES (1);";

    private readonly TempFolder _folder = new();
    private readonly string _path;

    public DatabaseTests() => _path = _folder.Write("test.db", []);

    [Fact]
    public void OlderFile_GetsOnlyTheStepsThatItLacks()
    {
        Database.Open(_path, [First]).Dispose();

        using var database = Database.Open(_path, [First, "INSERT INTO t VALUES (2);"]);

        Assert.Equal([1, 2], database.Query("SELECT a FROM t", row => row.Int32(0)));
    }

    [Fact]
    public void MigrationThatFails_LeavesTheOlderFileWhole()
    {
        Database.Open(_path, [First]).Dispose();

        Assert.Throws<StorageException>(() => Database.Open(_path, [First, "DELETE FROM t; INSERT INTO nowhere VALUES (1);"]));

        using var database = Database.Open(_path, [First]);
        Assert.Equal([1], database.Query("SELECT a FROM t", row => row.Int32(0)));
    }

    [Fact]
    public void NewerFileWithAJournalLeftByACrash_IsRefusedUntouched()
    {
        using var running = Database.Open(_path, [First, "DELETE FROM t;"]);
        Tool.Run("cp", _path, _path + "-wal", _folder.Subfolder("crashed")).Succeeded();
        var (file, journal) = (_folder["crashed/test.db"], _folder["crashed/test.db-wal"]);
        byte[] before = [.. File.ReadAllBytes(file), .. File.ReadAllBytes(journal)];

        Assert.Contains("newer", Assert.Throws<StorageException>(() => Database.Open(file, [First])).Message);

        Assert.Equal(before, (byte[])[.. File.ReadAllBytes(file), .. File.ReadAllBytes(journal)]);
    }

    [Fact]
    public void Receipt_HoldsFor30Seconds()
    {
        var (receipts, now) = (new Receipts(), DateTime.UnixEpoch);

        receipts.Add(new Receipt("key", now));

        Assert.True(receipts.Contains("key", now.AddSeconds(29)));
        Assert.False(receipts.Contains("key", now.AddSeconds(31)));
        Assert.False(receipts.Contains("key", now.AddHours(-1)));
    }

    public void Dispose() => _folder.Dispose();
}
