using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Tests;

/// <summary>The files are judged by Debian's sqlite3.</summary>
public sealed class MigrationTests : IDisposable
{
    private const string ChildsDatabase = "JUKEBOX_TEST_MIGRATES";
    private const int Megabyte = 1 << 20;
    private const int KilledForFileSize = 128 + 25;

    // 8 MB, which is more than SQLite's cache holds, so that a transaction spills into the log before its end.
    private const string First = """
        CREATE TABLE t (a INTEGER PRIMARY KEY, b);
        WITH RECURSIVE n (a) AS (SELECT 1 UNION ALL SELECT a + 1 FROM n WHERE a < 8000) INSERT INTO t SELECT a, randomblob(1000) FROM n;
        """;

    private const string Second = "UPDATE t SET b = zeroblob(1000);";

    // Writes 16 MB more, and then keeps the child from finishing. It ends by itself after some minutes, should nothing kill it.
    private const string Stall = """
        CREATE TABLE more AS SELECT zeroblob(16000) FROM t LIMIT 1000;
        CREATE TABLE slow AS WITH RECURSIVE n (a) AS (SELECT 1 UNION ALL SELECT a + 1 FROM n WHERE a < 3e9) SELECT count(*) FROM n;
        """;

    private readonly TempFolder _folder = new();
    private readonly string _path;

    public MigrationTests()
    {
        // The child is this test program, run for any one test of this class.
        if (Environment.GetEnvironmentVariable(ChildsDatabase) is { } path)
        {
            _folder.Dispose();
            Database.Open(path, [First, Second, Stall]).Dispose();
            Environment.Exit(0);
        }

        _path = _folder.Write("state/test.db", []);
        Database.Open(_path, [First]).Dispose();
    }

    private string Copy => _path + ".format-1";

    [Fact]
    public void NewOrCurrentFile_IsNotCopied()
    {
        Database.Open(_path, [First]).Dispose();

        Assert.Equal(["test.db"], FileNames());
    }

    [Fact]
    public void OlderFile_IsCopiedWithWhatACrashLeftInItsLog()
    {
        var crashed = _folder["crashed/test.db"];
        using (var running = Database.Open(_path, [First]))
        {
            running.Write(() => running.Execute("INSERT INTO t VALUES (0, 'only in the log')"));
            File.Copy(_path, crashed);
            File.Copy(_path + "-wal", crashed + "-wal");
        }

        Database.Open(crashed, [First, Second]).Dispose();

        Assert.Equal("only in the log\n", Sqlite(crashed + ".format-1", "SELECT b FROM t WHERE a = 0"));
        Assert.Equal(Describe(_path), Describe(crashed + ".format-1"));
    }

    [Fact]
    public void Copy_IsForItsOwnerAlone()
    {
        Database.Open(_path, [First, Second]).Dispose();

        Assert.Equal(["600"], Tool.Run("stat", "-c", "%a", Copy).Succeeded().Lines);
    }

    [Fact]
    public void CopyFromAnEarlierUpgrade_IsReplaced()
    {
        Database.Open(_path, [First, Second]).Dispose();
        File.Copy(Copy, _path, overwrite: true);
        using (var olderVersion = Database.Open(_path, [First]))
        {
            olderVersion.Write(() => olderVersion.Execute("INSERT INTO t VALUES (0, 'after going back')"));
        }

        Database.Open(_path, [First, Second]).Dispose();

        Assert.Equal("after going back\n", Sqlite(Copy, "SELECT b FROM t WHERE a = 0"));
    }

    [Fact]
    public void CopyThatCannotBeMade_StopsTheMigration()
    {
        var before = Describe(_path);
        Directory.CreateDirectory(Copy);

        var exception = Assert.Throws<StorageException>(() => Database.Open(_path, [First, Second]));

        Assert.Contains($"has not been upgraded, because it cannot first be copied to {Copy}", exception.Message);
        Assert.Equal(before, Describe(_path));
        Assert.Equal(["test.db"], FileNames());
    }

    [Fact]
    public void NoRoomForTheCopy_StopsTheMigrationAndFreesTheRoom()
    {
        var before = Describe(_path);

        using var child = StartMigrating("env", "--ignore-signal=XFSZ", "prlimit", $"--fsize={Megabyte}");

        Assert.Contains("has not been upgraded, because it cannot first be copied", child.WaitForExit().All);
        Assert.Equal(before, Describe(_path));
        Assert.Equal(["test.db"], FileNames());
    }

    [Fact]
    public void KilledWhileCopying_LeavesNoCopyThatLooksWhole()
    {
        var before = Describe(_path);

        // The system kills it at the write that passes the limit.
        using var child = StartMigrating("env", "--default-signal=XFSZ", "prlimit", "--core=0", $"--fsize={Megabyte}");

        Assert.Equal(KilledForFileSize, child.WaitForExit().ExitCode);
        Assert.Equal(Megabyte, SizeOf(Copy + ".unfinished"));
        Assert.False(File.Exists(Copy));
        AssertNextStartMigratesFrom(before);
    }

    [Fact]
    public void KilledHalfwayThroughTheSteps_LosesNothing()
    {
        var before = Describe(_path);
        using var child = StartMigrating("env");

        // More than the second step writes, so that one is done and the third has begun.
        Wait.Until(() => SizeOf(_path + "-wal") > 12 * Megabyte, () => child.All);
        child.Stop(Signal.Kill);

        Assert.Equal(before, Describe(Copy));
        AssertNextStartMigratesFrom(before);
    }

    public void Dispose() => _folder.Dispose();

    private static string Sqlite(string path, params string[] commands) => Tool.Run("sqlite3", [path, .. commands]).Succeeded().Output;

    private static string Describe(string path) =>
        Sqlite(path, "PRAGMA integrity_check; PRAGMA user_version; PRAGMA application_id", ".sha3sum --schema");

    private static long SizeOf(string path) => new FileInfo(path) is { Exists: true } file ? file.Length : 0;

    private string[] FileNames() => [.. new DirectoryInfo(_folder["state"]).GetFiles().Select(file => file.Name).Order()];

    private ChildProcess StartMigrating(params string[] launcher)
    {
        var testProgram = Path.Join(AppContext.BaseDirectory, typeof(MigrationTests).Assembly.GetName().Name);
        var anyTest = $"{typeof(MigrationTests).FullName}.{nameof(NewOrCurrentFile_IsNotCopied)}";
        var environment = new Dictionary<string, string>
        {
            [ChildsDatabase] = _path,

            // The runtime otherwise maps its code through a file, which a limit on file sizes forbids.
            ["DOTNET_EnableWriteXorExecute"] = "0",
        };
        return new ChildProcess(launcher[0], [.. launcher[1..], testProgram, "-method", anyTest], environment);
    }

    // The new copy shows what that start found.
    private void AssertNextStartMigratesFrom(string before)
    {
        Database.Open(_path, [First, Second]).Dispose();

        Assert.Equal(before, Describe(Copy));
        Assert.Equal("2\n8000\n", Sqlite(_path, "PRAGMA user_version; SELECT count(*) FROM t WHERE b = zeroblob(1000)"));
        Assert.Equal(["test.db", "test.db.format-1"], FileNames());
    }
}
