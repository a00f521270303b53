using System.IO.Compression;

namespace SnmpJukebox.EndToEnd.Tests.Backups;

public sealed class BackupTests : IDisposable
{
    private readonly Site _site = new();

    [Fact]
    public void BackupOfARunningAgent_IsRestoredAfterACrashAndTheRestoreCanBeUndone()
    {
        var first = _site.Upload("my-first");
        var sound = File.ReadAllBytes(first);
        _site.Start().Volume = 11;
        _site.Agent.Request(2, 3);
        Assert.Contains("the database and 1 upload", _site.Run("backup", _site.Backup).Succeeded().Output);
        _site.Volume = 22;
        ServeTests.AssertRefused(_site.Run("restore", _site.Backup), 1, "stop it first");
        _site.Kill();
        File.Delete(first);
        _site.Upload("my-second");

        _site.Run("restore", _site.Backup).Succeeded();

        Assert.Equal(11, _site.Start().Volume);
        Assert.Equal("1=2 2=3", _site.Agent.Queue);
        _site.Agent.WaitUntil(() => _site.Uploads == "my-first");
        Assert.Equal(sound, File.ReadAllBytes(first));
        Assert.Equal(["600", "600"], Tool.Run("stat", "-c", "%a", _site.Backup, _site.Agent.Database).Lines);

        _site.Stop();
        _site.Run("restore", Assert.Single(Directory.GetDirectories(_site.State, "replaced-*"))).Succeeded();
        Assert.Equal(22, _site.Start().Volume);
        _site.Agent.WaitUntil(() => _site.Uploads == "my-second");
    }

    [Fact]
    public void Backup_OverwritesOnlyABackupAndOnlyWithASoundDatabase()
    {
        _site.Start().Stop();
        var settings = _site.Folder.WriteText("named.toml", "state = 'state'\nmusic = ['not-there-yet']");
        Tool.Run(Repository.Program, "backup", _site.Backup, "--config", settings).Succeeded();
        _site.Run("backup", _site.Backup).Succeeded();
        ZipFile.CreateFromDirectory(_site.Agent.Music, _site.Folder["music.zip"]);

        foreach (var path in new[] { settings, _site.Folder["music.zip"], _site.Agent.Database })
        {
            var before = File.ReadAllBytes(path);
            ServeTests.AssertRefused(_site.Run("backup", path), 1, "is no backup, and will not be overwritten");
            Assert.Equal(before, File.ReadAllBytes(path));
        }

        var good = File.ReadAllBytes(_site.Backup);
        _site.DamageUnseen();
        ServeTests.AssertRefused(_site.Run("backup", _site.Backup), 1, $"{_site.Agent.Database} is damaged");
        Assert.Equal(good, File.ReadAllBytes(_site.Backup));
        Assert.Equal([_site.Backup], Directory.GetFiles(_site.Folder.Root, "backup.zip*"));
    }

    [Fact]
    public void UnfitFile_IsRefusedAndChangesNothing()
    {
        _site.Upload("my-first");
        _site.Start().Stop();
        _site.Run("backup", _site.Backup).Succeeded();
        var backup = File.ReadAllBytes(_site.Backup);
        var database = File.ReadAllBytes(_site.Agent.Database);
        var names = Directory.GetFileSystemEntries(_site.State).Order().ToList();
        Site.Sqlite(_site.Folder.Write("newer.db", database), "PRAGMA user_version = 999");
        Site.Sqlite(_site.Folder["other.db"], "CREATE TABLE t (a)");
        ZipFile.CreateFromDirectory(_site.Agent.Music, _site.Folder["music.zip"]);
        var flipped = backup.ToArray();
        flipped[flipped.Length / 2] ^= 1;

        AssertRefused(_site.Folder["newer.db"], "newer SnmpJukebox");
        AssertRefused(_site.Folder["other.db"], "is no backup of SnmpJukebox");
        AssertRefused(_site.Folder["music.zip"], "is no backup of SnmpJukebox");
        AssertRefused(_site.Folder.Write("empty", []), "is no backup of SnmpJukebox");
        AssertRefused(_site.Agent.Music, "is no backup of SnmpJukebox");
        AssertRefused(_site.Folder["settings.toml"], "is damaged, or is no backup");
        AssertRefused(_site.Folder.Write("cut.zip", backup.AsSpan(0, backup.Length / 2)), "is damaged");
        AssertRefused(_site.Folder.Write("flipped.zip", flipped), "is damaged");
        AssertRefused(_site.Folder.Write("cut.db", database.AsSpan(0, database.Length / 2)), "is damaged");
        AssertRefused(_site.Folder["missing"], "does not exist");
        Assert.Equal(database, File.ReadAllBytes(_site.Agent.Database));
        Assert.Equal(names, Directory.GetFileSystemEntries(_site.State).Order());

        void AssertRefused(string path, string words) => ServeTests.AssertRefused(_site.Run("restore", path), 1, words);
    }

    [Fact]
    public void CopyFromBeforeAnUpgrade_IsRestoredInItsOwnFormatAndLeavesTheUploads()
    {
        var archive = Path.Join(Released.RecordFile.Folder, "states/0.1.0/state.tar.gz");
        Tool.Run("tar", "--extract", "--no-same-owner", "--file", archive, "--directory", _site.Folder.Root, "state").Succeeded();
        _site.Start().Stop();
        var upload = _site.Upload("my-first");

        _site.Run("restore", _site.Agent.Database + ".format-1").Succeeded();

        Assert.Equal(["1"], Site.Sqlite(_site.Agent.Database, "PRAGMA user_version"));
        Assert.True(File.Exists(upload));
        Assert.True(_site.Start().Boots > 4);
    }

    [Fact]
    public void RestoreKilledAtEachRename_LeavesTheOldStateOrTheNewAndLosesNeither()
    {
        var first = _site.Upload("my-first");
        _site.Start().Volume = 11;
        _site.Run("backup", _site.Backup).Succeeded();
        _site.Volume = 22;
        _site.Kill();
        File.Delete(first);
        _site.Upload("my-second");
        Tool.Run("cp", "-a", _site.State, _site.Folder["before"]).Succeeded();
        HashSet<int> volumes = [];

        for (var rename = 1; RestoreKilledAt(rename).ExitCode != 0; rename++)
        {
            Assert.True(rename < 20, "The restore fails by itself.");
            var volume = _site.Start().Volume;
            volumes.Add(volume);
            _site.Agent.WaitUntil(() => _site.Uploads == (volume == 11 ? "my-first" : "my-second"));
            _site.Stop();
            if (volume == 11)
            {
                var replaced = Assert.Single(Directory.GetDirectories(_site.State, "replaced-*"));
                Assert.Equal(["22"], Site.Sqlite($"{replaced}/jukebox.db", "SELECT value FROM zone_setting WHERE name = 'volume'"));
                Assert.Single(Directory.GetFiles($"{replaced}/messages"));
            }

            Assert.Empty(Directory.GetDirectories(_site.State, "restore.*"));
            Directory.Delete(_site.State, recursive: true);
            Tool.Run("cp", "-a", _site.Folder["before"], _site.State).Succeeded();
        }

        Assert.Equal([11, 22], volumes.Order());

        ToolResult RestoreKilledAt(int rename) => Tool.Run(
            "strace", "-f", "-o", "/dev/null", "-e", "trace=/^rename", "-e", $"inject=/^rename:signal=KILL:when={rename}",
            Repository.Program, "restore", _site.Backup, "--state", _site.State);
    }

    [Theory]
    [InlineData(".backup '{0}'")]
    [InlineData("VACUUM INTO '{0}'")]
    [InlineData("cp")]
    public void CopyOverTheDatabaseBesideAStaleJournal_IsARestore(string method)
    {
        var copy = _site.Folder["copy.db"];
        _site.Start().Volume = 11;
        if (method == "cp")
        {
            _site.Stop();
            File.Copy(_site.Agent.Database, copy);
            _site.Start();
        }
        else
        {
            Site.Sqlite(_site.Agent.Database, method.Replace("{0}", copy, StringComparison.Ordinal));
        }

        _site.Volume = 22;
        var boots = _site.Boots;
        _site.Kill();

        File.Copy(copy, _site.Agent.Database, overwrite: true);

        ServeTests.AssertRefused(_site.Run("backup", _site.Backup), 1, "was replaced by hand");
        Assert.Equal(11, _site.Start().Volume);
        Assert.True(_site.Boots > boots);
        _site.Agent.Process.WaitFor("jukebox.stale-wal");
        _site.Agent.Process.WaitFor("It is sound");
    }

    [Fact]
    public void DatabaseCopiedBackWithItsOwnJournal_KeepsThatJournal()
    {
        _site.Start().Volume = 11;
        _site.Kill();
        Tool.Run("cp", _site.Agent.Database, _site.Agent.Database + "-wal", _site.Folder.Subfolder("pair")).Succeeded();
        _site.Start().Volume = 22;
        _site.Kill();

        Tool.Run("cp", _site.Folder["pair/jukebox.db"], _site.Folder["pair/jukebox.db-wal"], _site.State).Succeeded();

        Assert.Equal(11, _site.Start().Volume);
    }

    [Fact]
    public void AlarmThatSoundedAtTheBackup_DoesNotSoundAgain()
    {
        _site.Start().Agent.Snmp.Set(
            "jbAnnounceMessage.1 = siren jbAnnouncePriority.1 = emergency jbAnnounceRepeat.1 = 0 jbAnnounceStatus.1 = createAndGo");
        _site.Agent.WaitUntil(() => _site.Agent.Snmp.Get("jbAnnounceState.1") == "playing");
        _site.Run("backup", _site.Backup).Succeeded();
        _site.Stop();

        _site.Run("restore", _site.Backup).Succeeded();

        var row = _site.Start().Agent.Snmp.Get("jbAnnounceState.1 jbAnnounceReason.1");
        Assert.StartsWith("notHeard|", row);
        Assert.Contains("restored from a backup", row);
    }

    [Fact]
    public void RootInAnotherUsersFolder_IsToldToBeThatUser()
    {
        Assert.SkipUnless(Environment.IsPrivilegedProcess, "Only root can give a folder away.");
        Tool.Run("chown", "4321", _site.Folder.Subfolder("state")).Succeeded();

        ServeTests.AssertRefused(_site.Run("restore", _site.Folder.Write("any.db", [1])), 1, "sudo -u '#4321'");

        Assert.Empty(Directory.GetFileSystemEntries(_site.State));
    }

    public void Dispose() => _site.Dispose();
}
