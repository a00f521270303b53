using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using SnmpJukebox.Controllers.Http;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Controllers.Acoustics;

/// <summary>Acoustics: one script, whose parameter "mode" is the command. It answers with JSON, or with an HTTP error.</summary>
/// <param name="zones">The numbers of the zones that are its players.</param>
internal sealed class AcousticsLanguage(Jukebox jukebox, IReadOnlyList<int> zones, Authentication authentication) : IHttpLanguage
{
    private const string FormType = "application/x-www-form-urlencoded";

    public async Task<Reply> AnswerAsync(HttpContext context, Actor peer)
    {
        var request = context.Request;
        if (request.Path != "/json.pl")
        {
            throw new ProblemException(StatusCodes.Status404NotFound, "Only /json.pl is served here.");
        }

        if (!HttpMethods.IsGet(request.Method) && !HttpMethods.IsPost(request.Method))
        {
            context.Response.Headers.Allow = "GET, POST";
            throw new ProblemException(StatusCodes.Status405MethodNotAllowed, "Send GET or POST.");
        }

        var parameters = new Parameters($"{request.QueryString.Value}&{await ReadFormAsync(request)}", separators: "&;");
        var user = await AcousticsUser.IdentifyAsync(context, authentication, peer);
        var call = new Call(jukebox, request, user.Actor, parameters);
        return new Reply("application/json", Answer(call, user).ToJsonString());
    }

    public Reply Refuse(HttpRequest request, ProblemException problem) =>
        new("text/plain; charset=utf-8", $"{problem.Message}\n", problem.Status);

    private static async Task<string> ReadFormAsync(HttpRequest request)
    {
        using var reader = new StreamReader(request.Body);
        var body = await reader.ReadToEndAsync(request.HttpContext.RequestAborted);
        if (body.Length > 0 && request.ContentType?.StartsWith(FormType, StringComparison.OrdinalIgnoreCase) == false)
        {
            throw new ProblemException(StatusCodes.Status415UnsupportedMediaType, $"Send the body as {FormType}.");
        }

        return body.TrimEnd('\r', '\n');
    }

    private JsonNode Answer(Call call, AcousticsUser user)
    {
        var zone = ZoneOf(call);
        var mode = call.Parameters.Find("mode") ?? "";
        if (new ListModes(call, zone, user).TryAnswer(mode) is { } list)
        {
            return list;
        }

        new PlayerModes(call, zone).Run(mode);
        return AcousticsJson.PlayerState(jukebox, zone, user);
    }

    private int ZoneOf(Call call)
    {
        var wanted = call.Parameters.Find("player_id");
        foreach (var number in zones)
        {
            var name = jukebox.State.Zones[number].Name;
            if (call.Actor.MayUse(name) && (wanted is null || name.Equals(wanted, StringComparison.OrdinalIgnoreCase)))
            {
                return number;
            }
        }

        throw ProblemException.NotFound("player for you");
    }
}
