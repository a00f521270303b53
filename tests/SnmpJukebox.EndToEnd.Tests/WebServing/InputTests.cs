namespace SnmpJukebox.EndToEnd.Tests.WebServing;

/// <summary>The sentences for bad input, and messages' uploads and previews.</summary>
public sealed class InputTests(InputTests.RunningShop running) : IClassFixture<InputTests.RunningShop>
{
    private const string Request = "POST zones/hall/requests";

    private static readonly string AsBoss = $"Authorization: Bearer {WebShop.TokenOf("boss")}";

    private Agent Agent => running.Shop.Agent;

    private ApiClient Boss => running.Shop.Bearer("boss");

    [Theory]
    [InlineData(Request, "{}", "The body needs \"id\".")]
    [InlineData("POST session", "{}", "The body needs \"name\" and \"password\".")]
    [InlineData("POST session", """{"name":null,"password":""}""", "The field \"name\" is valid text")]
    [InlineData(Request, """{"id":"1"}""", "The field \"id\" is one whole number")]
    [InlineData(Request, """{"id":null}""", "The field \"id\" is one whole number")]
    [InlineData(Request, """{"id":1,"colour":2}""", "There is no field \"colour\". There are: id, kind, place")]
    [InlineData("PATCH zones/hall", """{"volume":null,"mute":1}""", "The field \"mute\" is true or false.")]
    [InlineData("PATCH zones/hall", """{"repeat":"twice"}""", "The field \"repeat\" is one of off, one, all.")]
    [InlineData("POST alertmanager", """{"receiver":"x","status":"firing","alerts":[7]}""", "The field \"alerts[0]\" is an object.")]
    [InlineData(Request, "[]", "The body is a JSON object")]
    [InlineData(Request, "null", "The body is a JSON object")]
    [InlineData(Request, "{", "not valid JSON")]
    [InlineData(Request, """{"\ud800":1}""", "not valid JSON")]
    [InlineData(Request, null, "The body is missing")]
    [InlineData("GET search", null, "The query needs \"q\".")]
    [InlineData("GET search?q=a&limit=x", null, "\"limit\" is one whole number")]
    [InlineData("GET albums/x/songs", null, "\"id\" is one whole number")]
    [InlineData("DELETE zones/hall/queue/-1", null, "\"index\" is one whole number")]
    [InlineData("GET songs/1/thumbnail?size=97", null, "\"size\" is 96 or 320.")]
    public void BadInput_GetsASentenceThatNamesIt(string line, string? body, string words) =>
        Boss.Send(line, body).AssertRefused(400, words);

    [Theory]
    [InlineData("..%2F..%2Fescaped", 400)]
    [InlineData("..%5Cescaped", 400)]
    [InlineData("..escaped", 200)]
    [InlineData("C:escaped.wav", 200)]
    public void AnUploadsName_NeverReachesTheDisk(string name, int status)
    {
        Assert.Equal(status, Boss.Upload(name, WebShop.Tone(500)).Status);
        Assert.Empty(Directory.GetFileSystemEntries(Agent.Folder.Root, "*escaped*", SearchOption.AllDirectories));
    }

    [Fact]
    public void APreview_IsTheMessageAsWav()
    {
        var flac = Media.Ffmpeg(Agent.Folder["upload.flac"], Sound.Tones(1, 0.5, [500], 48_000), rate: 48_000);
        Boss.Upload("we close", File.ReadAllBytes(flac)).Succeeded();

        var sound = Preview("We close");

        Assert.Equal(1, sound.Length / 2.0 / Sound.Rate, tolerance: 0.01);
        Assert.Equal(0.5, Sound.Level(sound, 500), tolerance: 0.02);
        Assert.Contains(Preview("chime"), sample => sample > 1000);
    }

    [Fact]
    public void APreview_TakesRangesAndIsForAnnouncers()
    {
        var part = Agent.Fetch("GET messages/beep/sound", "Range: bytes=0-3");

        Assert.Equal(206, part.Status());
        Assert.Equal("RIFF"u8.ToArray(), part.Bytes());
        Assert.Contains("media-src 'self'", part.Headers.GetValues("Content-Security-Policy").Single());
        running.Shop.Bearer("reader").Send("GET messages/beep/sound").AssertRefused(403, "may announce");
        Boss.Send("GET messages/boop/sound").AssertRefused(404, "no such message");
        Boss.Send("GET messages/broken/sound").AssertRefused(409, "does not play");
    }

    [Fact]
    public async Task PreviewsThatNobodyReads_AreFourAtMost()
    {
        // As a preview it is 21 MB, which no socket holds.
        var flac = Agent.Folder["long.flac"];
        Tool.Run("ffmpeg", "-f", "lavfi", "-i", "anullsrc=r=44100:d=120", flac).Succeeded();
        Boss.Upload("long", File.ReadAllBytes(flac)).Succeeded();
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false, MaxResponseDrainSize = 0 });
        var url = $"http://{Agent.Http}/api/messages/long/sound";
        List<HttpResponseMessage> replies = [];

        while (replies.Count < 5)
        {
            replies.Add(await http.GetAsync(url, HttpCompletionOption.ResponseHeadersRead, TestContext.Current.CancellationToken));
        }

        Assert.Equal([200, 200, 200, 200, 503], replies.Select(reply => reply.Status()));
        replies.ForEach(reply => reply.Dispose());
        Agent.WaitUntil(() => Agent.Fetch("GET messages/beep/sound").Status() == 200);
    }

    [Fact]
    public void AnInvitationForAnImpossiblePort_IsRefused() =>
        Assert.Equal(400, Agent.Fetch("GET zones/hall/invitation", "Host: localhost:99999").Status());

    private short[] Preview(string name)
    {
        var reply = Agent.Fetch($"GET messages/{name}/sound", AsBoss);
        Assert.Equal("audio/wav", reply.Content.Headers.ContentType?.MediaType);
        return Media.DecodeWithFfmpeg(Agent.Folder.Write($"{name}.wav", reply.Bytes()));
    }

    public sealed class RunningShop : IDisposable
    {
        public RunningShop()
        {
            Shop.Agent.Folder.WriteText("messages/broken.wav", "no audio");
            Shop.Start($"guest = 'write'\n{WebShop.Token("boss", "access = 'write'")}{WebShop.Token("reader", "")}");
        }

        internal WebShop Shop { get; } = new();

        public void Dispose() => Shop.Dispose();
    }
}
