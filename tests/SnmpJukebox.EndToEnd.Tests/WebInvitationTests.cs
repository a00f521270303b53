using System.Text.Json.Nodes;

namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>The guests' address for a zone. zbarimg judges its QR code.</summary>
public sealed class WebInvitationTests : IDisposable
{
    private static readonly string Boss = WebShop.Token("boss", "access = 'write'");

    private readonly WebShop _shop = new();

    public void Dispose() => _shop.Dispose();

    [Fact]
    public async Task AddressAndWarning_FollowTheBrowserAndTheSettings()
    {
        const string Hosts = "hosts = ['music.example.org']\n";
        _shop.Start($"{Hosts}guest = 'request'\nguest_zones = ['guests']\n{Boss}");

        var local = _shop.Bearer("boss").Get("zones/CAFE/invitation");
        Assert.Equal($"http://{_shop.Agent.Http}/#cafe", Scan(local));
        Assert.Contains("listens on this machine only", (string?)local["warning"]);
        _shop.Guest.Send("GET zones/hall/invitation").AssertRefused(404, "no such zone");

        var proxied = await ThroughProxyAsync("cafe", "Referer", "https://music.example.org/");
        Assert.Equal("https://music.example.org/#cafe", Scan(proxied));
        Assert.Equal("", (string?)proxied["warning"]);

        var barred = await ThroughProxyAsync("hall", "X-Forwarded-Proto", "https");
        Assert.Equal("https://music.example.org/#hall", Scan(barred));
        Assert.Contains("guest_zones", (string?)barred["warning"]);

        _shop.Reload(Hosts + Boss);
        var locked = await ThroughProxyAsync("cafe", "X-Forwarded-Proto", "http");
        Assert.Equal("http://music.example.org/#cafe", Scan(locked));
        Assert.Contains("must log in", (string?)locked["warning"]);
    }

    [Fact]
    public void BrowserOnLoopback_GetsTheMachinesAddress()
    {
        const string Fetch = """
            import http.client
            page = http.client.HTTPConnection('127.0.0.1', 8161)
            page.request('GET', '/api/zones/cafe/invitation')
            print(page.getresponse().read().decode())
            """;
        using var network = new PrivateNetwork();
        network.BringUp("192.0.2.7");
        _shop.Agent.Command = network.Command(Repository.Program);
        _shop.Agent.Http = "0.0.0.0:8161";
        _shop.Start($"guest = 'request'\n{Boss}");

        var invitation = JsonNode.Parse(network.Run("python3", _shop.Agent.Folder.WriteText("fetch.py", Fetch)).Succeeded().Output)!;

        Assert.Equal("http://192.0.2.7:8161/#cafe", Scan(invitation));
        Assert.Equal("", (string?)invitation["warning"]);
    }

    private async Task<JsonNode> ThroughProxyAsync(string zone, string header, string value)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        http.DefaultRequestHeaders.Authorization = new("Bearer", WebShop.TokenOf("boss"));
        http.DefaultRequestHeaders.Host = "music.example.org";
        http.DefaultRequestHeaders.Add(header, value);
        var url = $"http://{_shop.Agent.Http}/api/zones/{zone}/invitation";
        return JsonNode.Parse(await http.GetStringAsync(url, TestContext.Current.CancellationToken))!;
    }

    // What a phone reads from the code, which must be the address beside it.
    private string Scan(JsonNode invitation)
    {
        const int Scale = 4;
        var rows = invitation["modules"]!.AsArray().Select(row => (string)row!).ToList();
        Assert.StartsWith("11111110", rows[0], StringComparison.Ordinal);

        var margin = Enumerable.Repeat(new string('0', rows.Count), 4).ToList();
        var lines = margin.Concat(rows).Concat(margin)
            .Select(row => string.Join(' ', $"0000{row}0000".SelectMany(module => Enumerable.Repeat(module, Scale))))
            .SelectMany(line => Enumerable.Repeat(line, Scale))
            .ToList();
        var picture = _shop.Agent.Folder.WriteText("code.pbm", $"P1\n{lines.Count} {lines.Count}\n{string.Join('\n', lines)}\n");
        var read = Tool.Run("zbarimg", "--quiet", "--raw", "--nodbus", picture).Succeeded().Output.Trim();
        Assert.Equal((string?)invitation["address"], read);
        return read;
    }
}
