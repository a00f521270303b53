namespace SnmpJukebox.EndToEnd.Tests.WebServing;

/// <summary>What a session tells, how long a login lasts, and who is behind a proxy.</summary>
public sealed class SessionTests : IDisposable
{
    private readonly WebShop _shop = new();

    private Agent Agent => _shop.Agent;

    private string Logins => Agent.Folder["state/logins"];

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void TheSession_TellsEachVisitorWhatTheyMayDo()
    {
        var accounts = WebAgent.Accounts.Replace("access = \"read\"", "access = 'write', zones = ['cafe']", StringComparison.Ordinal);
        _shop.Start($"name = 'Café <b>'\nguest = 'request'\n{accounts}");
        var rex = LogIn("rex");

        Assert.Equal("Café <b>|false|false|true|true", Abilities(null));
        Assert.Equal("Café <b>|true|true|true|true", Abilities(LogIn("ann")));
        Assert.Equal("Café <b>|true|false|false|true", Abilities(rex));
        Assert.Equal(["cafe"], Agent.Fetch("GET zones", rex).Json().AsArray().Select(zone => (string?)zone!["name"]));
        Assert.Equal(200, Agent.Fetch("PATCH zones/cafe", rex, """{"volume":1}""").Status());
        Assert.Equal(404, Agent.Fetch("PATCH zones/hall", rex, """{"volume":1}""").Status());
    }

    [Fact]
    public void WithoutANameOrSpeech_TheSiteFollowsSnmpAndCannotSpeak()
    {
        _shop.Start(speech: "speech = []");
        Assert.Equal("SnmpJukebox|true|true|true|false", Abilities(null));

        Agent.Snmp.Set("sysLocation.0 = Harbour");
        Assert.StartsWith("Harbour|", Abilities(null));

        Agent.Snmp.Set("sysName.0 = Kiosk");
        Assert.StartsWith("Kiosk|", Abilities(null));
    }

    [Fact]
    public void ARestart_KeepsLoginsButNotThoseThatHaveEnded()
    {
        _shop.Start(WebAgent.Accounts);
        string[] cookies = [LogIn("ann"), LogIn("ann"), LogIn("rex")];
        Agent.Fetch("DELETE session", cookies[1]);

        var stored = File.ReadAllText(Logins);
        Assert.All(cookies, cookie => Assert.DoesNotContain(cookie.Split('=')[1], stored, StringComparison.OrdinalIgnoreCase));
        Assert.Equal("600", Tool.Run("stat", "-c", "%a", Logins).Output.Trim());

        Restart(WebAgent.Accounts);
        Assert.Equal(["ann", null, "rex"], cookies.Select(NameOf));

        // The hash's first occurrence is ann's.
        var hash = WebAgent.Accounts.IndexOf("AQAAAA", StringComparison.Ordinal);
        Restart(WebAgent.Accounts.Remove(hash + 50, 8).Insert(hash + 50, "Another0"));
        Assert.Equal([null, null, "rex"], cookies.Select(NameOf));

        _shop.Reload(WebAgent.Accounts);
        Assert.Null(NameOf(cookies[0]));
    }

    [Fact]
    public void ADamagedFileAndADiskThatRefuses_StopNoLoginAndUndoNoLogout()
    {
        Agent.Folder.Write("state/logins", [0xFF, 0, .. "a b c\n\nx y 99999999999999999999\nx y 1"u8]);
        _shop.Start(WebAgent.Accounts);
        var stored = LogIn("ann");

        // A folder in the place of the next file fails each write, as a full disk does.
        Agent.Folder.Subfolder("state/logins.partial");
        Assert.Equal("rex", NameOf(LogIn("rex")));
        Agent.Process.WaitFor("logins cannot be stored");
        Agent.Fetch("DELETE session", stored);

        Restart(WebAgent.Accounts);
        Assert.Null(NameOf(stored));
    }

    [Fact]
    public void BehindATrustedProxy_GuestsAndFailedLoginsAreToldApart()
    {
        var web = $"guest = 'request'\nguest_limit = 1\n{WebAgent.Accounts}";
        _shop.Start($"trusted_proxies = ['10.0.0.0/8']\n{web}");

        // The first song plays, and so does not wait.
        Assert.Equal([200, 200, 409], [Ask("192.0.2.1"), Ask("192.0.2.2"), Ask("192.0.2.3")]);

        _shop.Reload($"trusted_proxies = ['127.0.0.1', '10.0.0.0/8']\n{web}");
        Assert.Equal([200, 200, 200], [Ask("192.0.2.1"), Ask("192.0.2.2:4711"), Ask("2001:db8::1")]);
        Assert.Equal([409, 409, 409], [Ask("192.0.2.9, 192.0.2.1"), Ask("192.0.2.2, 10.1.2.3"), Ask("192.0.2.9, unknown")]);

        Assert.Contains(429, Enumerable.Range(0, 8).Select(_ => Guess("192.0.2.1")));
        Assert.Equal(401, Guess("192.0.2.2"));

        int Ask(string hops) => Agent.Fetch("POST zones/cafe/requests", $"X-Forwarded-For: {hops}", """{"id":1}""").Status();

        int Guess(string hops) => Agent.Fetch("POST session", $"X-Forwarded-For: {hops}", """{"name":"ann","password":"no"}""").Status();
    }

    [Theory]
    [InlineData("'10.1'", "a trusted proxy is an address or a network")]
    [InlineData("'10.0.0.0/33'", "a trusted proxy is an address or a network")]
    [InlineData("'::1'", "needs an account or a token")]
    public void AProxyThatIsNoAddressOrHasNoAccounts_IsRefused(string proxy, string words)
    {
        var result = Tool.Run(Repository.Program, ["config", "check", .. Agent.Settings($"[web]\ntrusted_proxies = [{proxy}]")]);

        Assert.Equal(2, result.ExitCode);
        Assert.Contains(words, result.Errors);
    }

    /// <summary>Gives the header that carries the login.</summary>
    private string LogIn(string name)
    {
        var reply = Agent.Fetch("POST session", json: $$"""{"name":"{{name}}","password":"{{WebAgent.Password}}"}""");
        return "Cookie: " + reply.Headers.GetValues("Set-Cookie").Single().Split(';')[0];
    }

    private string? NameOf(string cookie) => (string?)Agent.Fetch("GET session", cookie).Json()["name"];

    private string Abilities(string? cookie)
    {
        var session = Agent.Fetch("GET session", cookie).Json();
        string[] fields = ["site", "mayAnnounce", "mayEditMessages", "hasEveryZone", "canSpeak"];
        return string.Join('|', fields.Select(field => session[field]));
    }

    private void Restart(string web)
    {
        Agent.Process.Stop();
        _shop.Start(web);
    }
}
