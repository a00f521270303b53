namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>Tokens, and what announce, zones and the limits do for tokens, accounts and guests.</summary>
public sealed class WebAccessTests : IDisposable
{
    private const string Beep = """{"message":"beep"}""";

    private static readonly string Monitor = WebShop.Token("monitor", "announce = true");
    private static readonly string Boss = WebShop.Token("boss", "access = 'write'");

    private readonly WebShop _shop = new();

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void ATokenAlone_ClosesThePageToGuests()
    {
        _shop.Start(Monitor);

        _shop.Guest.Send("GET zones").AssertRefused(401, "Log in");
        _shop.Guest.Send("POST announcements", Beep).AssertRefused(401, "Log in");
        Assert.Equal("monitor", (string?)_shop.Bearer("monitor").Get("session")["name"]);
    }

    [Fact]
    public void WrongTokens_Get401EverywhereAndBasicIsLeftToTheProxy()
    {
        _shop.Start($"guest = 'write'\n{Monitor}");
        var right = WebShop.TokenOf("monitor");
        string[] headers = ["Bearer wrong", "Bearer", $"Bearer {right}x", $"Bearer {right[..^1]}", $"Bearer {right} more", $"Bearer:{right}"];
        string[] lines = ["GET zones", "GET session", "POST session", "DELETE session", "POST rescan", "POST announcements", "GET nothing"];

        foreach (var client in headers.Select(_shop.Client))
        {
            Assert.All(lines, line => client.Send(line).AssertRefused(401, "token is wrong"));
        }

        _shop.Client("Basic dXNlcjpwYXNz").Send("PATCH zones/hall", """{"volume":1}""").Succeeded();
        Assert.Equal("monitor", (string?)_shop.Client($"bearer  {right}").Get("session")["name"]);
        var log = _shop.Agent.Process.Stop().All;
        Assert.InRange(log.Split('\n').Count(line => line.Contains("wrong token", StringComparison.Ordinal)), 1, 3);
        Assert.DoesNotContain(right[..^1], log);
    }

    [Fact]
    public void AReaderWithAnnounce_AnnouncesAndCancelsItsOwnAndNothingMore()
    {
        _shop.Start(Monitor + Boss + WebShop.Token("reader", ""));
        var monitor = _shop.Bearer("monitor");
        var own = monitor.Announce(WebShop.Endless);
        var others = _shop.Bearer("boss").Announce(WebShop.Endless);

        monitor.Send($"DELETE announcements/{others}").AssertRefused(403, "whoever made it");
        monitor.Send("POST zones/hall/requests", """{"id":1}""").AssertRefused(403, "look and announce");
        monitor.Send("PATCH zones/hall", """{"emergencyVolume":0}""").AssertRefused(403, "look and announce");
        monitor.Send("DELETE messages/beep").AssertRefused(403, "writer");
        _shop.Bearer("reader").Send("POST announcements", Beep).AssertRefused(403, "announce = true");
        monitor.Send($"DELETE announcements/{own}").Succeeded();

        monitor.WaitForOutcome(others, "playing: cafe playing");
        Assert.Equal("cancelled: cafe cancelled", monitor.Outcome(own));
        Assert.Equal("false|true", monitor.Column("announcements", "isMine"));
    }

    [Fact]
    public void ThoseWhoMayNot_AreRefusedBeforeTheirBodyIsRead()
    {
        _shop.Start($"guest = 'request'\n{Monitor}{WebShop.Token("waiter", "access = 'write'\nzones = ['cafe']")}");

        Assert.Equal(403, _shop.StatusBeforeBody("PUT /api/messages/closing", 40_000_000));
        Assert.Equal(403, _shop.StatusBeforeBody("PUT /api/messages/closing", 40_000_000, "monitor"));
        Assert.Equal(403, _shop.StatusBeforeBody("PUT /api/messages/closing", 40_000_000, "waiter"));
        Assert.Equal(401, _shop.StatusBeforeBody("PUT /api/messages/closing", 40_000_000, "stranger"));
        Assert.Equal(403, _shop.StatusBeforeBody("POST /api/alertmanager", 4_000_000));
    }

    [Fact]
    public void AConfinedWriter_NeitherSeesNorChangesOtherZones()
    {
        _shop.Start(Boss + WebShop.Token("waiter", "access = 'write'\nzones = ['guests']"));
        var boss = _shop.Bearer("boss");
        var waiter = _shop.Bearer("waiter");
        boss.Send("PATCH zones/hall", """{"mute":true}""").Succeeded();
        var elsewhere = boss.Announce(Beep);
        var shared = boss.Announce("""{"message":"beep","zones":"hall,patio"}""");
        boss.WaitForOutcome(shared, "partlyHeard: hall muted, patio heard");

        Assert.Equal(["cafe", "patio"], waiter.Get("zones").AsArray().Select(zone => (string?)zone!["name"]));
        Assert.All(["", "/queue", "/history", "/events"], part => waiter.Send($"GET zones/hall{part}").AssertRefused(404, "no such zone"));
        waiter.Send("PATCH zones/hall", """{"mute":false}""").AssertRefused(404, "no such zone");
        waiter.Send("POST announcements", """{"message":"beep","zones":"cafe,hall"}""").AssertRefused(403, "outside");
        waiter.Send($"GET announcements/{elsewhere}").AssertRefused(404, "no such announcement");
        waiter.Send($"DELETE announcements/{elsewhere}").AssertRefused(404, "no such announcement");
        Assert.Equal($"{shared}", waiter.Column("announcements", "id"));
        Assert.Equal("heard: patio heard", waiter.Outcome(shared));

        Assert.Contains("$COMMUNITY@cafe", (string?)waiter.Send("POST rescan").Succeeded()["snmpset"]);
        boss.WaitForOutcome(waiter.Announce(Beep), "heard: cafe heard");
        boss.WaitForOutcome(waiter.Announce("""{"message":"beep","zones":"*"}"""), "heard: cafe heard, patio heard");
    }

    [Fact]
    public void Guests_HaveTheirZonesAndLimitAndSeeNoAddresses()
    {
        _shop.Start($"guest = 'request'\nguest_limit = 2\nguest_zones = ['cafe']\n{Monitor}");
        var guest = _shop.Guest;
        _shop.Agent.Snmp.Set("jbAnnounceMessage.1 = beep jbAnnounceZones.1 = cafe jbAnnounceStatus.1 = createAndGo");

        AssertLimit(guest, "2 songs", mayWait: 2);
        guest.Send("POST zones/hall/requests", """{"id":1}""").AssertRefused(404, "no such zone");
        guest.Send("POST announcements", Beep).AssertRefused(403, "Announcing takes");
        Assert.Equal("the write community at 127.0.0.1", _shop.Bearer("monitor").Column("announcements", "sender"));
        Assert.Equal("someone", guest.Column("announcements", "sender"));
        Assert.DoesNotContain("127.0.0.1", guest.Get("announcements/1").ToJsonString());
    }

    [Fact]
    public void Trouble_ShowsItsCauseToAnAccountAndNotToAGuest()
    {
        _shop.Start($"guest = 'request'\n{Boss}", speech: "speech = ['cat', '/private/voice.wav']");
        var boss = _shop.Bearer("boss");

        var id = boss.Announce("""{"text":"Hello"}""");

        _shop.Agent.WaitUntil(() => boss.Get("zones/hall")["healthText"]!.ToString().Contains("/private", StringComparison.Ordinal));
        Assert.Contains("private", boss.Get($"announcements/{id}").ToJsonString());
        Assert.Equal("degraded", (string?)_shop.Guest.Get("zones/hall")["health"]);
        Assert.DoesNotContain("private", _shop.Guest.Get("zones").ToJsonString());
        Assert.DoesNotContain("private", _shop.Guest.Get($"announcements/{id}").ToJsonString());
    }

    [Fact]
    public void AnAccount_TakesAnnounceZonesAndALimitToo()
    {
        const string Rights = "access = 'request', announce = true, zones = ['cafe'], request_limit = 1";
        _shop.Start(WebAgent.Accounts.Replace("access = \"read\"", Rights, StringComparison.Ordinal));
        var rex = _shop.Client("Basic dXNlcjpwYXNz");
        rex.Send("POST session", $$"""{"name":"rex","password":"{{WebAgent.Password}}"}""").Succeeded();

        rex.WaitForOutcome(rex.Announce(Beep), "heard: cafe heard");
        AssertLimit(rex, "1 song", mayWait: 1);
    }

    [Fact]
    public void AReload_ChangesTheTokensAndEndsTheirStreamsButNeverOpensThePage()
    {
        _shop.Start(Monitor + WebShop.Token("waiter", ""));
        using var revoked = _shop.Bearer("monitor").Events("hall").GetEnumerator();
        using var confined = _shop.Bearer("waiter").Events("hall").GetEnumerator();
        Assert.True(revoked.MoveNext() && confined.MoveNext());

        _shop.Reload(Boss + WebShop.Token("waiter", "zones = ['cafe']"));

        Wait.Until(() => !revoked.MoveNext());
        Wait.Until(() => !confined.MoveNext());
        _shop.Bearer("monitor").Send("GET zones").AssertRefused(401, "token is wrong");
        _shop.Bearer("boss").Announce(Beep);

        _shop.Reload("", logged: "does not open the page");

        _shop.Guest.Send("GET zones").AssertRefused(401, "Log in");
    }

    [Theory]
    [InlineData("name = 'a'\ntoken = 'secret'", "line 3: a token has 20 to")]
    [InlineData("name = 'a'\ntoken = 'secret with some spaces in it'", "without spaces")]
    [InlineData("name = 'a'", "needs \"token\" or \"token_file\"")]
    [InlineData("token = 'secret-0123456789abcdef'", "a token needs \"name\"")]
    [InlineData("name = 'a'\ntoken_file = 'missing'", "does not exist")]
    [InlineData("name = 'a'\ntoken = 'secret-0123456789abcdef'\nzones = ['attic']", "no zone \"attic\"")]
    [InlineData("name = 'BOSS'\ntoken = 'secret-0123456789abcdef'", "there is a token \"boss\" already")]
    [InlineData("name = 'a'\ntoken = 'boss-0123456789abcdefghij'", "the same token")]
    public void ABadToken_IsRefusedWithoutBeingShown(string section, string words)
    {
        var result = Check($"[[web.token]]\n{section}\n{Boss}");

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(words, result.Errors);
        Assert.DoesNotMatch("secret[- ]with|0123456789", result.All);
    }

    [Fact]
    public void ATokenFile_IsReadAsPeopleSaveIt()
    {
        _shop.Agent.Folder.WriteText("token", $"\uFEFF {WebShop.TokenOf("saved")} \r\n");
        _shop.Start("[[web.token]]\nname = 'saved'\ntoken_file = 'token'");

        Assert.Equal("read", (string?)_shop.Bearer("saved").Get("session")["access"]);
    }

    [Fact]
    public void ConfigCheck_ShowsTokensAndAnnouncersButNoSecret()
    {
        var result = Check($$"""
            community = [{ name = "one" }, { name = "two", announce = true }]
            [announcements]
            folder = "messages"
            speech = ["no-such-voice", "--key=hidden"]
            [web]
            listen = "192.0.2.1:8161"
            guest = "read"
            {{Monitor}}{{Boss}}
            """).Succeeded();

        Assert.Contains("  Web page    192.0.2.1:8161, token monitor (read), token boss (write), guests (read)", result.Lines);
        Assert.Contains("  Announcers  community 2, web token monitor, web token boss", result.Lines);
        Assert.Contains($"  Messages    {_shop.Agent.Folder["messages"]}", result.Lines);
        Assert.Contains("  Speech      no-such-voice (not installed)", result.Lines);
        Assert.Contains("tokens travel in clear text", result.Errors);
        Assert.DoesNotMatch("0123456789|hidden", result.All);
    }

    [Fact]
    public void ConfigInit_LimitsGuestsToThreeSongs()
    {
        var path = _shop.Agent.Folder["new.toml"];
        Tool.Run(Repository.Program, "config", "init", path).Succeeded();
        var text = File.ReadAllText(path).Replace("# guest =", "guest =", StringComparison.Ordinal);
        _shop.Agent.Start([.. _shop.Agent.Settings(text), "--output", "null"]);

        AssertLimit(_shop.Guest, "3 songs", mayWait: 3, zone: "default");
    }

    // The first song plays, and so does not wait.
    private static void AssertLimit(ApiClient client, string words, int mayWait, string zone = "cafe")
    {
        for (var song = 0; song <= mayWait; song++)
        {
            client.Send($"POST zones/{zone}/requests", """{"id":1}""").Succeeded();
        }

        client.Send($"POST zones/{zone}/requests", """{"id":1}""").AssertRefused(409, $"You may have {words} waiting");
    }

    private ToolResult Check(string toml) => Tool.Run(Repository.Program, ["config", "check", .. _shop.Agent.Settings(toml)]);
}
