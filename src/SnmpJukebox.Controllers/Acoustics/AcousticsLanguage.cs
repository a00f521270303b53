using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using SnmpJukebox.Controllers.Common;
using SnmpJukebox.Controllers.Http;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Controllers.Acoustics;

/// <summary>Acoustics: one script, whose parameter "mode" is the command. It answers with JSON, or with an HTTP error.</summary>
internal sealed class AcousticsLanguage(Controller controller) : IHttpLanguage
{
    private const string FormType = "application/x-www-form-urlencoded";

    // Its logins are its own, and are kept in memory alone.
    private readonly Authentication _authentication = new(
        controller.Web().Guestlist,
        new SessionStore(new SessionFile(path: null, controller.Log), TimeProvider.System),
        TimeProvider.System,
        controller.Log);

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
        var user = await AcousticsUser.IdentifyAsync(context, CurrentAuthentication(), peer);
        var call = new Call(controller, request, user.Actor, parameters);
        return new Reply("application/json", Answer(call, user).ToJsonString());
    }

    // Acoustics answers 403 to whoever is not logged in, and a 401 would have to offer a way to log in.
    public Reply Refuse(HttpRequest request, ProblemException problem)
    {
        var status = problem.Status == StatusCodes.Status401Unauthorized ? StatusCodes.Status403Forbidden : problem.Status;
        return new Reply("text/plain; charset=utf-8", $"{problem.Message}\n", status);
    }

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

    private static JsonNode Answer(Call call, AcousticsUser user)
    {
        var zone = ZoneOf(call);
        var mode = call.Parameters.Find("mode") ?? "";
        if (new ListModes(call, zone, user).TryAnswer(mode) is { } list)
        {
            return list;
        }

        new PlayerModes(call, zone).Run(mode);
        return AcousticsJson.PlayerState(call.Jukebox, zone, user);
    }

    private static int ZoneOf(Call call)
    {
        var wanted = call.Parameters.Find("player_id");
        foreach (var number in call.Controller.Zones)
        {
            var name = call.Jukebox.State.Zones[number].Name;
            if (call.Actor.MayUse(name) && (wanted is null || name.Equals(wanted, StringComparison.OrdinalIgnoreCase)))
            {
                return number;
            }
        }

        throw ProblemException.NotFound("player for you");
    }

    private Authentication CurrentAuthentication()
    {
        var guestlist = controller.Web().Guestlist;
        if (!ReferenceEquals(guestlist, _authentication.Guestlist))
        {
            _authentication.Admit(guestlist);
        }

        return _authentication;
    }
}
