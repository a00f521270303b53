namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>Announcements as a manager meets them: errors, access, retries, receipts and the folder of messages.</summary>
public class AnnounceMibTests
{
    private const string Site = """
        [announcements]
        folder = "music/messages"

        [[community]]
        name = "private"
        access = "write"
        [[community]]
        name = "monitor"
        announce = true
        [[community]]
        name = "other"
        announce = true
        zones = ["lobby"]
        [[community]]
        name = "guest"
        access = "request"
        request_limit = 2

        [[zone]]
        name = "lobby"
        groups = ["public"]
        [[zone]]
        name = "cafe"
        groups = ["public"]
        output = "null"
        [[zone]]
        name = "store"
        output = "null"

        """;

    private const string Endless = "jbAnnounceRepeat.1 = 0 jbAnnounceMessage.1 s ping jbAnnounceStatus.1 = createAndGo";

    private static readonly byte[] Ping = Media.Wav(Sound.Tones(0.1, 0.5, [1000]));

    [Fact]
    public void BadRequest_IsRefusedWholeWithItsError()
    {
        using var agent = Start();
        const string Go = " jbAnnounceStatus.1 = createAndGo";
        (string Bindings, string Error)[] cases =
        [
            ("jbPlayMessage.0 s nope", "inconsistentValue jbPlayMessage.0"),
            ("jbPlayMessage.0 s ../1", "inconsistentValue jbPlayMessage.0"),
            ("jbSay.0 s ''", "wrongValue jbSay.0"),
            ("jbSay.0 x 20095B5D0A", "wrongValue jbSay.0"),
            ("jbSay.0 x 68E9", "wrongValue jbSay.0"),
            ($"jbSay.0 s {new string('a', 1001)}", "wrongLength jbSay.0"),
            ("jbAnnounceMessage.1 s nope" + Go, "inconsistentValue jbAnnounceMessage.1"),
            ("jbAnnounceMessage.1 s ping jbAnnounceText.1 s hello" + Go, "inconsistentValue jbAnnounceStatus.1"),
            ("jbAnnounceMessage.1 s ping jbAnnounceZones.1 s lobby,attic" + Go, "inconsistentValue jbAnnounceZones.1"),
            ("jbAnnounceMessage.1 s ping jbAnnounceVolume.1 u 101" + Go, "wrongValue jbAnnounceVolume.1"),
            ("jbAnnounceText.1 s ''" + Go, "wrongValue jbAnnounceText.1"),
            (Go, "inconsistentValue jbAnnounceStatus.1"),
            ("jbAnnounceMessage.1 s ping", "inconsistentName jbAnnounceMessage.1"),
            ("jbPlayMessage.0 s ping auHwCtlVolume.0 u 101", "wrongValue auHwCtlVolume.0"),
        ];

        Assert.All(cases, each => Assert.Equal(each.Error, agent.Snmp.TrySet(each.Bindings)));
        Assert.Equal("1", agent.Snmp.Get("jbAnnounceNextIndex.0"));
        Assert.Empty(agent.Played);
    }

    [Fact]
    public void Refusal_LeavesASentenceForThatSetAlone()
    {
        using var agent = Start();

        agent.Snmp.TrySet("jbPlayMessage.0 s nope");
        var sentence = agent.Snmp.Get("jbLastRefusal.0");
        agent.Snmp.TrySet("jbSkip.0 = 5");

        Assert.Contains("There are: bell, chime, ping, siren.", sentence);
        Assert.Equal("", agent.Snmp.Get("jbLastRefusal.0"));
    }

    [Fact]
    public void Announcer_MayAnnounceAndCancelItsOwnAndNothingMore()
    {
        using var agent = Start();
        var monitor = As(agent, "monitor");

        monitor.Set(Endless);

        Assert.Equal("noAccess jbPlayMessage.0", As(agent, "guest").TrySet("jbPlayMessage.0 s ping"));
        Assert.Equal("noAccess jbAnnounceStatus.1", As(agent, "other").TrySet("jbAnnounceStatus.1 = destroy"));
        Assert.Equal("noAccess jbEmergencyVolume.0", monitor.TrySet("jbEmergencyVolume.0 = 0"));
        Assert.StartsWith("noAccess", monitor.TrySet(Agent.Asking(1)));
        Assert.Equal("ok", monitor.TrySet("jbAnnounceStatus.1 = destroy"));
        Assert.Equal("cancelled|0", agent.Snmp.Get("jbAnnounceState.1 jbAnnouncementsNotHeard.0"));
    }

    [Theory]
    [InlineData("private", "''", "lobby")]
    [InlineData("private@store", "''", "store")]
    [InlineData("private", "'Store, PUBLIC ,cafe'", "lobby|cafe|store")]
    [InlineData("monitor", "*", "lobby|cafe|store")]
    [InlineData("other", "*", "lobby")]
    [InlineData("other", "public", null)]
    public void Zones_AreNamesGroupsOrAllThatTheSenderMayUse(string community, string zones, string? reached)
    {
        using var agent = Start();

        var result = As(agent, community).TrySet($"jbAnnounceZones.1 s {zones} {Endless}");

        Assert.Equal(reached is null ? "noAccess jbAnnounceZones.1" : "ok", result);
        Assert.Equal(reached ?? "", agent.Snmp.Column("jbAnnounceZoneName"));
    }

    [Fact]
    public void MutedZone_IsCountedAndNotified()
    {
        var receiver = Ports.Free();
        using var traps = new Snmptrapd(receiver);
        using var agent = Start($"[[notify]]\ntarget = '{receiver}'\ncommunity = 'traps'");
        As(agent, "private@cafe").Set("jbMute.0 = true");

        agent.Snmp.Set("jbAnnounceMessage.5 s PING jbAnnounceZones.5 s public jbAnnounceStatus.5 = createAndGo");

        traps.WaitFor("jbAnnouncementEnded", "jbZoneName.2 cafe", "jbAnnounceState.5 partlyHeard", "jbAnnounceSummary.5 ping");
        Assert.Equal("heard|muted", agent.Snmp.Column("jbAnnounceZoneState"));
        Assert.Equal("0|1|0", agent.Snmp.Column("jbZoneAnnouncementsNotHeard"));
        agent.Process.WaitFor("was not heard in zone cafe");
    }

    [Fact]
    public void Retry_IsAnnouncedOnceAndARetriedCancelKeepsTheRow()
    {
        using var agent = Start();
        var play = TextOf(agent, "jbPlayMessage.0", "siren");
        var destroy = Binding.Int32Of(OidOf(agent, "jbAnnounceStatus.1"), 6);

        int[] statuses = [.. new[] { play, play, destroy, destroy }.Select(binding => agent.Manager.Set(binding).Status)];

        Assert.Equal([0, 0, 0, 0], statuses);
        Assert.Equal("cancelled", agent.Snmp.Column("jbAnnounceState"));
    }

    [Fact]
    public void FinishedRow_CannotBeChangedButGivesUpItsIndex()
    {
        using var agent = Start();
        agent.Snmp.Set("jbPlayMessage.0 s ping");
        agent.WaitUntil(() => agent.Snmp.Get("jbAnnounceState.1") == "heard");

        Assert.Equal("inconsistentValue jbAnnounceRepeat.1", agent.Snmp.TrySet("jbAnnounceRepeat.1 = 2"));
        Assert.Equal("inconsistentValue jbAnnounceStatus.1", agent.Snmp.TrySet(Endless));
        agent.Snmp.Set("jbAnnounceStatus.1 = destroy");
        Assert.Equal("ok", agent.Snmp.TrySet(Endless));
    }

    [Fact]
    public void Storm_SharesATurnForOneTextAndIsHeldToAHundredOthers()
    {
        using var agent = Start();
        agent.Snmp.Set("jbAnnouncePriority.1 = emergency " + Endless);
        agent.WaitUntil(() => agent.Snmp.Get("jbAnnounceState.1") == "playing");
        var text = OidOf(agent, "jbAnnounceText");
        var status = OidOf(agent, "jbAnnounceStatus");

        var same = Enumerable.Range(1000, 500).Select(row => Say(row, "link down")).ToList();
        var different = Enumerable.Range(2000, 150).Select(row => Say(row, $"host {row}")).ToList();

        const int ResourceUnavailable = 13;
        Assert.All(same, each => Assert.Equal(0, each));
        Assert.Equal([.. Enumerable.Repeat(0, 99), .. Enumerable.Repeat(ResourceUnavailable, 51)], different);
        Assert.Equal("ok", agent.Snmp.TrySet("jbAnnouncePriority.2 = emergency jbAnnounceMessage.2 s ping jbAnnounceStatus.2 = 4"));

        agent.Snmp.Set("jbAnnounceStatus.1 = destroy");
        agent.WaitUntil(() => agent.Snmp.Get("jbAnnounceState.1000") == "heard");
        Assert.Equal("heard", agent.Snmp.Get("jbAnnounceState.1499"));

        int Say(int row, string words) => agent.Manager.Set(Text($"{text}.{row}", words), Binding.Int32Of($"{status}.{row}", 4)).Status;
    }

    [Fact]
    public void FolderOfMessages_IsWatchedAndNoPartOfTheLibrary()
    {
        using var agent = Start();

        agent.With("messages/deeper/secret.wav", Ping).With("messages/Siren.wav", Ping).With("messages/notes.txt", Ping);
        agent.With("9.wav", Ping);
        File.Delete(agent.Folder["music/messages/ping.wav"]);

        agent.WaitUntil(() => agent.Snmp.Column("jbMessageName") == "bell|chime|Siren");
        agent.WaitUntil(() => agent.Snmp.Column("jbMessageMilliseconds") == "3000|1600|100");
        agent.WaitUntil(() => agent.Snmp.Column("jbSongPath").Contains("9.wav", StringComparison.Ordinal));
        Assert.Equal("1.mp3|2.mp3|3.mp3|9.wav", agent.Snmp.Column("jbSongPath"));
    }

    [Fact]
    public void DamagedMessage_ShowsInHealthBeforeItIsNeeded()
    {
        using var agent = Start();

        agent.With("messages/fire.wav", [.. "not a sound"u8]);
        agent.WaitUntil(() => agent.Snmp.Get("jbHealthText.0").StartsWith("The message fire cannot be played", StringComparison.Ordinal));

        agent.With("messages/fire.wav", Ping);
        agent.WaitUntil(() => agent.Snmp.Get("jbHealth.0") == "ok");
    }

    [Fact]
    public void RequestPastTheLimit_IsRefusedWholeWithTheNumber()
    {
        using var agent = Start();
        var guest = As(agent, "guest");
        guest.Set(Agent.Asking(1));
        guest.Set(Agent.Asking(2));

        var result = guest.TrySet("auReqSongId.1 = 1 auReqEntryStatus.1 = 4 auReqSongId.2 = 3 auReqEntryStatus.2 = 4");

        Assert.Equal("resourceUnavailable auReqEntryStatus.2", result);
        Assert.Contains("2 songs", agent.Snmp.Get("jbLastRefusal.0"));
        Assert.Equal("1=1 2=2", agent.Queue);
        Assert.Equal("ok", guest.TrySet(Agent.Asking(3)));
        Assert.Equal("ok", As(agent, "guest@cafe").TrySet(Agent.Asking(3)));
    }

    [Fact]
    public void FullDisk_DoesNotKeepAnAnnouncementFromBeingHeard()
    {
        Assert.SkipUnless(Tool.Run("unshare", "-rm", "true").ExitCode == 0, "This user may not make a mount namespace.");
        using var agent = Agent.WithLongSongs(1);
        const string OnSmallDisk = "mount -t tmpfs -o size=2m none \"$0\" && exec \"$@\"";
        agent.Command = ["unshare", "-rm", "sh", "-c", OnSmallDisk, agent.Folder.Subfolder("state"), Repository.Program];
        agent.Start();
        Tool.Run("dd", "if=/dev/zero", $"of=/proc/{agent.Process.Id}/root{agent.Folder["state/filler"]}", "bs=4096", "count=1000");

        Assert.Equal("commitFailed jbMute.0", agent.Snmp.TrySet("jbMute.0 = true"));
        agent.Snmp.Set("jbPlayMessage.0 s chime");

        agent.WaitUntil(() => agent.Snmp.Get("jbAnnounceState.1 jbHealth.0") == "heard|degraded");
    }

    private static Agent Start(string moreSettings = "")
    {
        var agent = Agent.WithLongSongs().With("messages/ping.wav", Ping);
        return agent.Start(agent.Settings(Site + moreSettings));
    }

    private static NetSnmp As(Agent agent, string community) => agent.Snmp with { Credentials = $"-v2c -c {community}" };

    private static string OidOf(Agent agent, string name) =>
        Tool.Run("snmptranslate", [.. NetSnmp.Words(agent.Snmp.MibOptions), "-On", "-IR", name], agent.Snmp.Environment).Lines[0].TrimStart('.');

    private static Binding TextOf(Agent agent, string name, string text) => Text(OidOf(agent, name), text);

    private static Binding Text(string oid, string text) => new(oid, [4, (byte)text.Length, .. System.Text.Encoding.ASCII.GetBytes(text)]);
}
