namespace SnmpJukebox.EndToEnd.Tests.Backups;

public sealed class CaretakerTests : IDisposable
{
    private readonly Site _site = new();

    private string[] Daily => Directory.GetFiles(_site.Folder["state/backups"], "*.db");

    [Fact]
    public void DamageAfterACrash_ShowsInHealthUntilTheDailyBackupThatItNamesIsRestored()
    {
        _site.Start().Volume = 11;
        _site.Stop();
        _site.Start().Agent.Process.WaitFor("The daily backup is");
        Assert.DoesNotContain("not closed cleanly", _site.Agent.Process.All);
        var backup = _site.Folder["state/backups/jukebox-2020-01-01.db"];
        File.Move(Assert.Single(Daily), backup);
        _site.Volume = 22;
        _site.Kill();
        _site.DamageUnseen();

        for (var start = 1; start <= 2; start++)
        {
            _site.Start("[backup]\nkeep = 1");
            _site.Agent.WaitUntil(() => _site.Health == $"degraded|The database is damaged; stop the agent and restore {backup}.");
            _site.Stop();
            Assert.Equal([backup], Daily);
        }

        File.WriteAllText(_site.Agent.Database, new string('x', 5000));
        ServeTests.AssertRefused(_site.Agent.Launch(_site.Agent.Music).WaitForExit(), 1, backup);
        _site.Run("restore", backup).Succeeded();
        Assert.Equal(11, _site.Start("[backup]\nkeep = 1").Volume);
        _site.Agent.Process.WaitFor("The daily backup is");
        Assert.NotEqual(backup, Assert.Single(Daily));
        Assert.StartsWith("ok|", _site.Health);
    }

    [Fact]
    public void DailyBackupThatFails_ShowsInHealth()
    {
        _site.Start().Stop();
        _site.Folder.WriteText("state/backups", "a file in the folder's place");

        _site.Start();

        _site.Agent.WaitUntil(() => _site.Health.StartsWith("degraded|The daily backup has failed", StringComparison.Ordinal));
    }

    public void Dispose() => _site.Dispose();
}
