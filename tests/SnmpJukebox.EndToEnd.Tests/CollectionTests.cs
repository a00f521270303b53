using System.Text;

namespace SnmpJukebox.EndToEnd.Tests;

public sealed class CollectionTests : IDisposable
{
    private const string Exclusion = "[library]\nexclude = ['Podcasts/']";

    private readonly Agent _agent = new Agent()
        .With("a/1.mp3", Media.SilentMp3(50, 1))
        .With("Podcasts/2.mp3", Media.SilentMp3(50, 2))
        .With("list.m3u", Encoding.UTF8.GetBytes("a/1.mp3\nPodcasts/2.mp3\nhttp://ann:secret@127.0.0.1:1/live"));

    [Fact]
    public void UnmatchedLines_AreCountedAndLoggedWithoutPasswords()
    {
        _agent.Http = $"{Ports.Free()}";
        var snmp = _agent.Start(_agent.Settings(Exclusion)).Snmp;

        Assert.Equal("1|2", snmp.Get("jbPlaylistSongCount.1000001 jbPlaylistUnmatched.1000001"));
        using var api = new ApiClient(_agent);
        Assert.Equal("2", api.Column("playlists", "unmatched"));
        _agent.Process.WaitFor("list.m3u leaves out http://127.0.0.1:1/live: it is a stream's address");
        Assert.DoesNotContain("secret", _agent.Process.Stop().All);
    }

    [Fact]
    public void ScanWithASettingsFile_ExcludesAndShowsUnmatchedLines()
    {
        var result = Tool.Run(Repository.Program, ["scan", .. _agent.Settings($"music = ['music']\n{Exclusion}")]);

        Assert.Equal(
            [
                "Playlist list.m3u: 1 song; 2 lines unmatched.",
                "  Left out Podcasts/2.mp3: no listed song has that path.",
                "  Left out http://127.0.0.1:1/live: it is a stream's address; stations are named in the settings.",
            ],
            result.Succeeded().Lines[1..^1]);
    }

    [Fact]
    public void SongThatCannotBeReadAtFirst_IsListedSoonAfterUnasked()
    {
        // Opened only to read, so that closing it tells the watcher nothing.
        using (new FileStream(_agent.Folder["music/a/1.mp3"], FileMode.Open, FileAccess.Read, FileShare.None))
        {
            Assert.Equal("1|1", _agent.Start().Snmp.Get("jbSongCount.0 jbScanSkipped.0"));
        }

        _agent.WaitUntil(() => _agent.Snmp.Get("jbSongCount.0 jbScanSkipped.0") == "2|0");
    }

    public void Dispose() => _agent.Dispose();
}
