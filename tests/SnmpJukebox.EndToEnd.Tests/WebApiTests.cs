using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.Json.Nodes;

namespace SnmpJukebox.EndToEnd.Tests;

public sealed class WebApiTests : IDisposable
{
    private const string Zone = "/api/zones/default";

    private readonly Agent _agent = WebAgent.Create();
    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false });

    public void Dispose()
    {
        _http.Dispose();
        _agent.Dispose();
    }

    [Fact]
    public void EachChange_GivesAnSnmpsetLineThatDoesTheSame()
    {
        using var twin = WebAgent.Create().Start();
        _agent.Start();
        var environment = new Dictionary<string, string>(twin.Snmp.Environment) { ["COMMUNITY"] = "private", ["MIBDIRS"] = "mibs:mibs/base" };

        foreach (var (request, body) in ((string, string?)[])
        [
            ($"PATCH {Zone}", """{"state":"paused","bass":-20,"volume":7,"mute":true,"repeat":"all","order":"votes"}"""), ($"POST {Zone}/requests", """{"id":2}"""),
            ($"POST {Zone}/requests", """{"id":1,"kind":"album","place":"next"}"""), ($"POST {Zone}/requests", """{"id":3,"place":"vote"}"""), ($"POST {Zone}/playlists", """{"name":"Ann's $best"}"""),
            ($"PATCH {Zone}", """{"skip":1,"position":12.5,"state":"paused"}"""), ($"PATCH {Zone}/queue", """{"action":"clearWaiting"}"""),
        ])
        {
            var line = (string)Json(request, body)["snmpset"]!;
            Tool.Run("sh", ["-c", line.Replace($"{_agent.Address}", $"{twin.Address}", StringComparison.Ordinal)], environment).Succeeded();
            Assert.Equal(StateOf(twin), StateOf(_agent));
        }

        Assert.Equal("3 paused|12500|-20|7|true|all|votes|Ann's $best", StateOf(_agent) + "|" + _agent.Snmp.Get("jbPlaylistName.1"));

        static string StateOf(Agent agent) => $"{agent.Songs()} {agent.Snmp.Get("jbPlayState.0 jbPosition.0 auHwCtlBass.0 auHwCtlVolume.0 jbMute.0 jbRepeat.0 jbQueueOrder.0")}";
    }

    [Fact]
    public void BadRequests_GetProblemDetailsAndChangeNothing()
    {
        _agent.Start();

        Assert.All(
            ((int Status, string Request, string? Body, string? Header)[])
            [
                (400, $"PATCH {Zone}", """{"volume":101}""", null), (400, $"PATCH {Zone}", """{"volume":1,"colour":2}""", null), (400, $"PATCH {Zone}", "{", null),
                (400, $"PATCH {Zone}", """{"repeat":7}""", null), (409, $"PATCH {Zone}", """{"position":5,"volume":1}""", null), (400, $"POST {Zone}/requests", "{}", null),
                (400, $"PATCH {Zone}", """{"repeat":"off, one"}""", null),
                (404, $"POST {Zone}/requests", """{"id":99}""", null), (413, $"POST {Zone}/playlists", $$"""{"name":"{{new string('x', 5000)}}"}""", null),
                (405, "GET /api/rescan", null, null), (404, "GET /api/zones/attic", null, null), (400, "GET /api/recent?limit=201", null, null), (400, "GET /api/recent?offset=-1", null, null),
                (404, "GET /api/songs/1/art", null, null), (404, "GET /..%2fjukebox.db", null, null), (400, $"GET {Zone}", null, "Host: rebound.example"),
                (403, $"PATCH {Zone}", """{"volume":1}""", "Origin: http://127.0.0.1:1"), (403, "POST /api/rescan", null, "Origin: null"), (403, $"GET {Zone}", null, "Sec-Fetch-Site: cross-site"),
            ],
            each =>
            {
                using var response = Send(each.Request, each.Body, each.Header);
                Assert.Equal((each.Status, "application/problem+json"), ((int)response.StatusCode, response.Content.Headers.ContentType?.MediaType));
                Assert.StartsWith("default-src 'none'", response.Headers.GetValues("Content-Security-Policy").Single());
            });
        Assert.Equal("50|0", _agent.Snmp.Get("auHwCtlVolume.0 jbQueueLength.0"));
    }

    [Fact]
    public void Conflicts_SayWhatIsInTheWay()
    {
        _agent.Start();
        Json($"POST {Zone}/playlists", """{"name":"Mine"}""");

        Assert.All(
            [($"POST {Zone}/playlists", """{"name":"mine"}""", "name is taken"), ($"PATCH {Zone}", """{"skip":-1}""", "go back to"), ($"PATCH {Zone}", """{"position":1}""", "Nothing is playing")],
            each =>
            {
                using var response = Send(each.Item1, each.Item2);
                Assert.Contains(each.Item3, (string?)JsonNode.Parse(response.Content.ReadAsStream())!["detail"]);
            });
    }

    [Fact]
    public void Lists_ArePagedAndDescribed()
    {
        _agent.Start();

        Assert.Equal((4, "Birch Cedar"), Json("GET /api/artists/1/songs?offset=1&limit=2") is var page ? ((int)page["total"]!, string.Join(' ', page["items"]!.AsArray().Select(song => song!["title"]))) : default);
        Assert.Equal(3, Json("GET /api/random?limit=3")["items"]!.AsArray().DistinctBy(song => (int)song!["id"]!).Count());
        Assert.Empty(Json($"GET /api/recent?offset={int.MaxValue}")["items"]!.AsArray());
        Assert.Equal("Moves an entry.", (string?)Json("GET /openapi/v1.json")["paths"]!["/api/zones/{zone}/queue/{index}"]!["patch"]!["summary"]);
        Assert.Equal("""["off","one","all"]""", Json("GET /openapi/v1.json")["components"]!["schemas"]!["RepeatMode"]!["enum"]!.ToJsonString());
    }

    [Fact]
    public void QueryParameters_AreRefusedByNameAndOnlyWhenWrong()
    {
        _agent.Start();

        Assert.Contains("\"limit\"", DetailOf("GET /api/recent?limit=x"));
        Assert.Contains("\"offset\"", DetailOf("GET /api/recent?offset="));
        Assert.Equal(200, Status($"GET {Zone}?limit=x"));
        Assert.Equal(200, Status("GET /api/search?q="));

        string? DetailOf(string request) => (string?)JsonNode.Parse(Send(request).Content.ReadAsStream())!["detail"];
    }

    [Fact]
    public void TheDescription_KeepsTheNamesThatGeneratedClientsUse()
    {
        _agent.Start();
        var description = Json("GET /openapi/v1.json");

        Assert.NotNull(description["components"]!["schemas"]!["Wish"]);
        Assert.Superset(
            new HashSet<string> { "SnmpJukebox.Web", "LibraryRoutes", "ZoneRoutes", "ChangeRoutes" },
            description["tags"]!.AsArray().Select(tag => (string)tag!["name"]!).ToHashSet());
    }

    [Fact]
    public void Art_IsEmbeddedOrInTheFolderAndOnlyEverAnImage()
    {
        var (inFolder, embedded) = (Picture("music/Trees/Grove/Cover.JPG"), Picture("embedded.png"));
        foreach (var extension in (string[])["flac", "m4a", "mp3"])
        {
            Tool.Run("ffmpeg", "-f", "lavfi", "-i", "sine=d=1", "-i", _agent.Folder["embedded.png"], "-map", "0", "-map", "1", "-c:v", "copy", "-disposition:v", "attached_pic", _agent.Folder[$"music/with.{extension}"]).Succeeded();
        }

        _agent.With("Other/bare.mp3", Media.SilentMp3(10, 9)).With("Other/cover.jpg", "<svg onload='alert(1)'/>"u8.ToArray());
        File.CreateSymbolicLink(_agent.Folder["music/Other/folder.png"], _agent.Folder["embedded.png"]);
        _agent.Start();

        Assert.Equal([$"image/jpeg {inFolder}"], ArtOf("amber"));
        Assert.Equal(Enumerable.Repeat($"image/png {embedded}", 3), ArtOf("with"));
        Assert.StartsWith("application/problem+json", ArtOf("bare").Single());

        string Picture(string path)
        {
            Tool.Run("ffmpeg", "-f", "lavfi", "-i", "color=red:s=16x16", "-frames:v", "1", _agent.Folder[path]).Succeeded();
            return Convert.ToHexString(File.ReadAllBytes(_agent.Folder[path]));
        }

        IEnumerable<string> ArtOf(string words) => Json($"GET /api/search?q={words}")["items"]!.AsArray()
            .Select(song => Send($"GET /api/songs/{song!["id"]}/art").Content)
            .Select(art => $"{art.Headers.ContentType} {Convert.ToHexString(art.ReadAsByteArrayAsync().Result)}");
    }

    [Fact]
    public void Accounts_HaveLevelsEndWithTheirRemovalAndCannotBeGuessedQuickly()
    {
        _agent.Start(_agent.Settings($"[web]\n{WebAgent.Accounts}")).Request(1);

        Assert.Equal((401, 401, 200), (Status($"GET {Zone}"), Status($"GET {Zone}/events"), Status("GET /")));
        Assert.Equal((200, 200, 403), (LogIn("rex", WebAgent.Password), Status($"GET {Zone}"), Status($"POST {Zone}/requests", """{"id":1}""")));
        Assert.Equal((200, 200), (LogIn("ann", WebAgent.Password), Status($"PATCH {Zone}", """{"volume":1}""")));

        _agent.Settings($"[web]\nguest = 'request'\n{WebAgent.Accounts.Replace("ann", "bea", StringComparison.Ordinal)}");
        _agent.Process.Send(Signal.Hangup);
        _agent.Process.WaitFor("Reloaded");
        Assert.Equal((403, 403, 200), (Status($"PATCH {Zone}", """{"volume":2}"""), Status($"DELETE {Zone}/queue/1"), Status($"POST {Zone}/requests", """{"id":2}""")));
        Assert.Equal((200, "1"), (Status($"DELETE {Zone}/queue/2"), _agent.Songs()));

        Assert.Contains(429, Enumerable.Range(0, 8).Select(guess => LogIn("bea", $"guess {guess}")));
        Assert.DoesNotContain("horse", _agent.Process.All);
    }

    [Fact]
    public void Listening_IsRefusedWithoutAccountsOrAFreePortAndLoadsNothingWhenOff()
    {
        using var squatter = new TcpListener(IPEndPoint.Parse(_agent.Http));
        squatter.Start();

        Assert.Matches("^1 .*cannot listen", Outcome(_agent.Http));
        Assert.Matches("^2 .*needs an account", Outcome("0.0.0.0:1"));
        _agent.Http = "off";
        Assert.DoesNotMatch(@"SnmpJukebox\.Web|Microsoft\.AspNetCore\.\w[\w.]*\.dll", File.ReadAllText($"/proc/{_agent.Start().Process.Id}/maps"));

        string Outcome(string http)
        {
            _agent.Http = http;
            var result = _agent.Launch(_agent.Music, "--output", "null").WaitForExit();
            return $"{result.ExitCode} {result.Errors}";
        }
    }

    [Fact]
    public void ACertificate_TurnsOnHttps()
    {
        using var key = ECDsa.Create();
        using var certificate = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256).CreateSelfSigned(DateTimeOffset.Now.AddDays(-1), DateTimeOffset.Now.AddDays(1));
        _agent.Folder.WriteText("web.crt", certificate.ExportCertificatePem());
        _agent.Folder.WriteText("web.key", key.ExportPkcs8PrivateKeyPem());
        _agent.Start(_agent.Settings("[web]\ncertificate = 'web.crt'\ncertificate_key = 'web.key'"));
        using var https = new HttpClient(new SocketsHttpHandler { UseProxy = false, SslOptions = { RemoteCertificateValidationCallback = (_, shown, _, _) => certificate.Equals(shown) } });

        Assert.Equal(HttpStatusCode.OK, https.Send(new(HttpMethod.Get, $"https://{_agent.Http}{Zone}")).StatusCode);
    }

    private HttpResponseMessage Send(string line, string? body = null, string? header = null)
    {
        using var request = new HttpRequestMessage(new HttpMethod(line.Split(' ')[0]), $"http://{_agent.Http}{line.Split(' ')[1]}");
        request.Content = body is null ? null : new StringContent(body, Encoding.UTF8, "application/json");
        if (header?.Split(": ") is [var name, var value])
        {
            request.Headers.Add(name, value);
        }

        return _http.Send(request);
    }

    private int Status(string line, string? body = null) => (int)Send(line, body).StatusCode;

    private int LogIn(string name, string password) => Status("POST /api/session", $$"""{"name":"{{name}}","password":"{{password}}"}""");

    private JsonNode Json(string line, string? body = null) => JsonNode.Parse(Send(line, body).EnsureSuccessStatusCode().Content.ReadAsStream())!;
}
