namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>What only the real program can show of an announcement's sound: a kill, real outputs, and the decoder's process.</summary>
public sealed class AnnouncementSoundTests : IDisposable
{
    // Multiples of 10, so that they are whole numbers at a level of 70.
    private static readonly short[] Notice = [.. Sound.Noise(0.5, seed: 1).Select(sample => (short)(sample / 10 * 10))];

    private readonly Agent _agent = Agent.WithLongSongs(1);
    private readonly string[] _settings;

    public AnnouncementSoundTests()
    {
        _agent.Folder.Write("messages/notice.wav", Media.Wav(Notice));
        _settings = _agent.Settings("[announcements]\nfolder = 'messages'");
    }

    [Theory]
    [InlineData("routine", 70, "paused")]
    [InlineData("normal", 70, "playing")]
    [InlineData("emergency", 100, "playing")]
    public void KilledInTheMiddle_ItStartsAgainAndWhatWasHeardDoesNot(string priority, int level, string state)
    {
        short[] expected = [.. Notice.Select(sample => (short)(sample * level / 100))];
        _agent.Start(_settings).Request(1);
        _agent.Snmp.Set($"jbPlayState.0 = {state}");
        Announce(1, "bell", "jbAnnounceVolume.1 = 0");
        Announce(2, "notice");
        WaitForOutcomes("muted|heard");
        Announce(3, "notice", $"jbAnnouncePriority.3 = {priority} jbAnnounceRepeat.3 = 0");
        WaitForOutcomes("muted|heard|playing");

        _agent.Process.Stop(Signal.Kill);
        _agent.Start(_settings);
        _agent.WaitUntil(() => Sounded().Length >= expected.Length);

        Sound.AssertSame(expected, Sounded().AsSpan(0, expected.Length));
        WaitForOutcomes("muted|heard|playing");
        _agent.Snmp.Set("jbAnnounceStatus.3 = destroy");
        WaitForOutcomes("muted|heard|cancelled");
        Assert.Equal(state, _agent.Snmp.Get("jbPlayState.0"));
    }

    [Fact]
    public void KilledAsSoonAsItIsAccepted_ItIsHeardAfterTheStart()
    {
        _agent.Start(_settings).Request(1);
        Announce(1, "notice", "jbAnnouncePriority.1 = routine jbAnnounceVolume.1 = 100");
        _agent.Process.Stop(Signal.Kill);
        _agent.Start(_settings).Snmp.Set("jbQueueAction.0 = clear");

        WaitForOutcomes("heard");
        Sound.AssertSame(Notice, Sounded());
    }

    [Fact]
    public async Task Fifo_IsAWorkingOutputOnlyWhileItIsRead()
    {
        var fifo = _agent.Folder["fifo"];
        Tool.Run("mkfifo", fifo).Succeeded();
        _agent.Start([.. _settings, "--output", "pipe:" + fifo]);
        Announce(1, "notice", "jbAnnouncePriority.1 = emergency");
        WaitForOutcomes("outputFailed");

        // Short enough for the FIFO to hold it all, however late this test reads.
        var brief = Notice[..20_000];
        _agent.Folder.Write("messages/notice.wav", Media.Wav(brief));
        await using var reader = new FileStream(fifo, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0);
        Announce(2, "notice", "jbAnnouncePriority.2 = emergency");
        WaitForOutcomes("outputFailed|heard");

        var bytes = new byte[2 * brief.Length];
        await reader.ReadExactlyAsync(bytes).AsTask().WaitAsync(Wait.Deadline);
        Sound.AssertSame(brief, Sound.FromBytes(bytes));
    }

    [Theory]
    [InlineData("outputFailed")]
    [InlineData("heard", "--output", "null")]
    public void NoSoundCard_IsAWorkingOutputOnlyIfNullWasAskedFor(string outcome, params string[] output)
    {
        _agent.StartWith([_agent.Music, .. _settings, .. output]);
        Announce(1, "notice");

        WaitForOutcomes(outcome);
    }

    [Fact]
    public void FlacMessage_SoundsAsItsFileIsNow()
    {
        var other = Sound.Noise(0.2, seed: 2);
        var path = Media.Ffmpeg(_agent.Folder["elsewhere/fire.flac"], Notice);
        var replacement = Media.Ffmpeg(_agent.Folder["other.flac"], other);

        // Through a link, so that the folder's watcher learns of no change.
        File.CreateSymbolicLink(_agent.Folder["messages/fire.flac"], path);
        _agent.Start(_settings);
        _agent.WaitUntil(() => !_agent.Snmp.Column("jbMessageMilliseconds").Split('|').Contains("0"));
        Announce(1, "fire", "jbAnnounceVolume.1 = 100");
        WaitForOutcomes("heard");
        File.Move(replacement, path, overwrite: true);
        Announce(2, "fire", "jbAnnounceVolume.2 = 100");
        WaitForOutcomes("heard|heard");
        File.Delete(path);
        Announce(3, "fire");
        WaitForOutcomes("heard|heard|failed");

        Sound.AssertSame([.. Notice, .. other], _agent.Played);
    }

    public void Dispose() => _agent.Dispose();

    private void Announce(int id, string message, string more = "") =>
        _agent.Snmp.Set($"jbAnnounceMessage.{id} = {message} {more} jbAnnounceStatus.{id} = createAndGo");

    private void WaitForOutcomes(string outcomes) => _agent.WaitUntil(() => _agent.Snmp.Column("jbAnnounceZoneState") == outcomes, outcomes);

    // The song is silence.
    private short[] Sounded() => _agent.Played.AsSpan().Trim((short)0).ToArray();
}
