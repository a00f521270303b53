using System.Text;
using System.Text.Json.Nodes;

namespace SnmpJukebox.EndToEnd.Tests.WebServing;

/// <summary>Sends the headers that it is given and no others, so a cookie can be sent again after its logout.</summary>
internal static class Browser
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false, UseCookies = false })
    {
        Timeout = TimeSpan.FromMinutes(2),
    };

    /// <param name="line">A method and a path below /api.</param>
    /// <param name="header">Such as "Range: bytes=0-1".</param>
    public static async Task<HttpResponseMessage> FetchAsync(this Agent agent, string line, string? header = null, string? json = null)
    {
        var words = line.Split(' ', 2);
        using var request = new HttpRequestMessage(new HttpMethod(words[0]), $"http://{agent.Http}/api/{words[1]}");
        request.Content = json is null ? null : new StringContent(json, Encoding.UTF8, "application/json");
        if (header?.Split(": ", 2) is [var name, var value])
        {
            request.Headers.TryAddWithoutValidation(name, value);
        }

        return await Http.SendAsync(request);
    }

    public static HttpResponseMessage Fetch(this Agent agent, string line, string? header = null, string? json = null) =>
        agent.FetchAsync(line, header, json).Result;

    public static int Status(this HttpResponseMessage response) => (int)response.StatusCode;

    public static byte[] Bytes(this HttpResponseMessage response) => response.Content.ReadAsByteArrayAsync().Result;

    public static JsonNode Json(this HttpResponseMessage response) => JsonNode.Parse(response.Bytes())!;
}
