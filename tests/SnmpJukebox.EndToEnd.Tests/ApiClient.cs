using System.Net.Http.Headers;
using System.Text;
using System.Text.Json.Nodes;

namespace SnmpJukebox.EndToEnd.Tests;

internal sealed record ApiReply(int Status, JsonNode? Body)
{
    public string Detail => (string?)Body?["detail"] ?? "";

    public JsonNode Succeeded()
    {
        Assert.True(Status == 200, $"Status {Status}: {Body}");
        return Body!;
    }

    public void AssertRefused(int status, string words)
    {
        Assert.True(Status == status, $"Expected {status} and got {Status}: {Body}");
        Assert.Contains(words, Detail);
    }
}

/// <summary>One visitor of an agent's API, with cookies of their own. A line is a method and a path below /api.</summary>
internal sealed class ApiClient(Agent agent, string? authorization = null) : IDisposable
{
    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false }) { Timeout = Wait.Deadline };

    public ApiReply Send(string line, string? json = null, string mediaType = "application/json")
    {
        var content = json is null ? null : new ByteArrayContent(Encoding.UTF8.GetBytes(json));
        content?.Headers.TryAddWithoutValidation("Content-Type", mediaType);
        return Exchange(line, content);
    }

    public ApiReply Upload(string name, byte[] file) =>
        Exchange($"PUT messages/{name}", new ByteArrayContent(file) { Headers = { ContentType = new MediaTypeHeaderValue("audio/wav") } });

    public JsonNode Get(string path) => Send($"GET {path}").Succeeded();

    public int Announce(string json) => (int)Send("POST announcements", json).Succeeded()["id"]!;

    /// <summary>Such as "partlyHeard: hall heard, cafe muted".</summary>
    public string Outcome(int id)
    {
        var announcement = Get($"announcements/{id}");
        var zones = announcement["zones"]!.AsArray().Select(zone => $"{zone!["zone"]} {zone["state"]}");
        return $"{announcement["state"]}: {string.Join(", ", zones)}";
    }

    public void WaitForOutcome(int id, string outcome) => Wait.Until(() => Outcome(id) == outcome, () => $"It is {Outcome(id)}.", outcome);

    /// <summary>One field of each item of a list, joined by "|".</summary>
    public string Column(string path, string field) => string.Join('|', Get(path)["items"]!.AsArray().Select(item => item![field]));

    /// <summary>The names of a zone's events, as they come. It ends when the agent ends the stream.</summary>
    public IEnumerable<string> Events(string zone)
    {
        using var request = RequestOf($"GET zones/{zone}/events");
        using var response = _http.Send(request, HttpCompletionOption.ResponseHeadersRead).EnsureSuccessStatusCode();
        using var reader = new StreamReader(response.Content.ReadAsStream());
        using var deadline = new CancellationTokenSource(Wait.Deadline);
        while (reader.ReadLineAsync(deadline.Token).AsTask().Result is { } line)
        {
            if (line.Split(": ") is ["event", var name])
            {
                yield return name;
            }
        }
    }

    public void Dispose() => _http.Dispose();

    private HttpRequestMessage RequestOf(string line)
    {
        var words = line.Split(' ', 2);
        var request = new HttpRequestMessage(new HttpMethod(words[0]), $"http://{agent.Http}/api/{words[1]}");
        if (authorization is not null)
        {
            request.Headers.TryAddWithoutValidation("Authorization", authorization);
        }

        return request;
    }

    private ApiReply Exchange(string line, HttpContent? content)
    {
        using var request = RequestOf(line);
        request.Content = content;

        // Otherwise an early refusal could break the connection while a large body is still being sent.
        request.Headers.ExpectContinue = content is not null;
        using var response = _http.Send(request);
        var body = response.Content.ReadAsStringAsync().Result;
        return new ApiReply((int)response.StatusCode, body == "" ? null : JsonNode.Parse(body));
    }
}
