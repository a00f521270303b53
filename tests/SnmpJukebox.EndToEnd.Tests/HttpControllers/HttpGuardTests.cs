using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.Playwright;

namespace SnmpJukebox.EndToEnd.Tests.HttpControllers;

[Collection(nameof(Club))]
public sealed class HttpGuardTests
{
    private const string AsBrowser = "User-Agent: Mozilla/5.0";

    private readonly Club _club;

    public HttpGuardTests(Club club)
    {
        _club = club;
        club.Reset();
    }

    private string Vote => $"http://{_club.Acoustics}/json.pl?mode=vote&song_id=1";

    [Theory]
    [InlineData(400, "Host: rebound.test")]
    [InlineData(403, "Origin: http://other.test")]
    [InlineData(403, "Origin: null")]
    [InlineData(403, "Sec-Fetch-Site: cross-site")]
    [InlineData(403, "Sec-Fetch-Site: same-site")]
    [InlineData(403, "Referer: http://127.0.0.1:1/")]
    [InlineData(403, "Referer: http://OURS@other.test/")]
    [InlineData(403, AsBrowser)]
    [InlineData(403, AsBrowser, "Sec-Fetch-Site: none", "Sec-Purpose: prefetch")]
    [InlineData(200, AsBrowser, "Sec-Fetch-Site: none")]
    [InlineData(200, AsBrowser, "Referer: http://OURS/")]
    [InlineData(200, AsBrowser, "Origin: http://OURS")]
    [InlineData(200, "Host: jukebox.test")]
    public void Change_IsTakenOnlyIfNoOtherSiteCanHaveSentIt(int status, params string[] headers)
    {
        var options = headers.SelectMany(header => new[] { "-H", header.Replace("OURS", $"{_club.Acoustics}", StringComparison.Ordinal) });

        Assert.Equal(status, Club.Curl(Vote, [.. options]).Status);
        Assert.Equal(status == 200 ? "1" : "", _club.Agent.Songs());
    }

    [Fact]
    public void StrangerOrLongRequest_IsRefused()
    {
        var padding = new string('a', 4096);

        Assert.Equal(0, Club.Curl(Vote, "--interface", "127.0.0.2").Status);
        Assert.Equal(414, Club.Curl($"{Vote}&{padding}").Status);
        Assert.Equal(413, Club.Curl(Vote, "--data", $"a={padding}").Status);
        Assert.Equal("", _club.Agent.Songs());
    }

    [Fact]
    public void FloodOfConnections_IsTurnedAwayAndLeavesNoHarm()
    {
        var players = $"http://{_club.BemixReader}/players?output=client";
        var flood = Enumerable.Range(0, 80).Select(_ => new TcpClient("127.0.0.1", _club.BemixReader.Port)).ToList();
        var closed = 0;
        Wait.Until(() => (closed = flood.Count(client => client.Client.Poll(0, SelectMode.SelectRead))) >= 80 - 64);
        flood.ForEach(client => client.Dispose());

        // Had they only timed out, all would have gone together.
        Assert.InRange(closed, 80 - 64, 40);
        Wait.Until(() => Club.Curl(players).Status == 200);
    }

    [Fact]
    public void ClientThatDoesNotRead_IsDropped()
    {
        const string Request = "GET /json.pl?mode=random&amount=99 HTTP/1.1\r\nHost: localhost\r\n\r\n";
        using var deaf = new TcpClient("127.0.0.1", _club.AcousticsReader.Port);

        deaf.Client.Send(Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat(Request, 2000))));

        Assert.Equal(200, Club.Curl($"http://{_club.AcousticsReader}/json.pl").Status);
        Wait.Until(() => deaf.Client.Poll(0, SelectMode.SelectError));
    }

    // The name is not loopback's, so the browser sends it no Sec-Fetch headers, as on a shop's own network.
    [Fact]
    public async Task InABrowser_AnotherSiteChangesNothing_AndBemixsOwnPagesWork()
    {
        var bemix = $"http://jukebox.test:{_club.Bemix.Port}";
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Tool.Find("chromium"),
            Args = ["--no-proxy-server", "--host-resolver-rules=MAP jukebox.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
        });
        var page = await browser.NewPageAsync();
        page.SetDefaultTimeout((float)Wait.Deadline.TotalMilliseconds);
        var otherSite = $"""
            <img referrerpolicy="no-referrer" src="{bemix}/stop?output=client&playerId=1">
            <a rel="noreferrer" href="{bemix}/create?output=html&name=Party">win</a>
            """;
        using var otherServer = new HttpListener { Prefixes = { $"http://{Ports.Free()}/" } };
        otherServer.Start();
        var serving = ServeOnceAsync(otherServer, otherSite);

        var failure = new TaskCompletionSource<string?>();
        page.RequestFailed += (_, request) => failure.TrySetResult(request.Failure);
        await page.GotoAsync(otherServer.Prefixes.Single());
        await serving;

        // These errors mean that the request was sent and answered.
        Assert.Matches("BLOCKED_BY_(ORB|RESPONSE)", await failure.Task.WaitAsync(Wait.Deadline));
        await FollowAsync("a", "Confirm");
        Assert.Equal("idle", _club.Patio.Get("jbPlayState.0"));
        Assert.Empty(_club.Patio.Walk("jbPlaylistName"));

        await FollowAsync("p a", "Party");
        await FollowAsync("text=browse", "/");
        await FollowAsync("text=Trees", "/Trees");
        await FollowAsync("li button", "Party");
        await FollowAsync("text=players", "Players");
        await FollowAsync("text=patio", "patio");
        await FollowAsync("li a", "patio");
        await page.ClickAsync("p >> text='play'");
        await page.WaitForSelectorAsync("text=It is playing.");
        Assert.Equal("playing|6", _club.Patio.Get("jbPlayState.0 jbCurrentSongId.0"));
        await FollowAsync("text=playlists", "Playlists");
        await FollowAsync("text=Party", "Party");
        await FollowAsync("text=delete this playlist", "Playlists");
        Assert.Empty(_club.Patio.Walk("jbPlaylistName"));

        async Task FollowAsync(string selector, string heading)
        {
            await page.ClickAsync(selector);
            await page.WaitForSelectorAsync($"h1:text-is('{heading}')");
        }
    }

    private static async Task ServeOnceAsync(HttpListener server, string html)
    {
        var response = (await server.GetContextAsync()).Response;
        response.ContentType = "text/html";
        response.Close(Encoding.UTF8.GetBytes(html), willBlock: true);
    }
}
