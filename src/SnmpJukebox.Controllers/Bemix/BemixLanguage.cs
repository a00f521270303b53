using Microsoft.AspNetCore.Http;
using SnmpJukebox.Controllers.Common;
using SnmpJukebox.Controllers.Http;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Controllers.Bemix;

/// <summary>Bemix: the path is the command, and the query has its parameters.</summary>
internal sealed class BemixLanguage(Controller controller) : IHttpLanguage
{
    private static readonly Dictionary<string, Func<BemixCommands, Reply>> Queries = new()
    {
        ["players"] = commands => commands.Players(),
        ["player"] = commands => commands.Player(),
        ["playlists"] = commands => commands.Playlists(),
        ["playlist"] = commands => commands.Playlist(),
        ["browse"] = commands => commands.Browse(),
    };

    private static readonly Dictionary<string, Func<BemixCommands, Reply>> Changes = new()
    {
        ["play"] = commands => commands.SetState(PlayState.Playing),
        ["pause"] = commands => commands.SetState(PlayState.Paused),
        ["stop"] = commands => commands.SetState(PlayState.Stopped),
        ["next"] = commands => commands.Skip(1),
        ["previous"] = commands => commands.Skip(-1),
        ["loadList"] = commands => commands.LoadList(),
        ["create"] = commands => commands.Create(),
        ["delete"] = commands => commands.Delete(),
        ["add"] = commands => commands.Add(),
        ["remove"] = commands => commands.Remove(),
    };

    public Task<Reply> AnswerAsync(HttpContext context, Actor peer)
    {
        var request = context.Request;
        if (!HttpMethods.IsGet(request.Method))
        {
            context.Response.Headers.Allow = "GET";
            throw new ProblemException(StatusCodes.Status405MethodNotAllowed, "commands are sent by GET");
        }

        try
        {
            return Task.FromResult(Run(new Call(controller, request, peer, ParametersOf(request))));
        }
        catch (ProblemException problem)
        {
            // A client reads the field "success", and its HTTP library might throw on any other status.
            return Task.FromResult(OutputFor(request, controller.Jukebox.State).Failure(problem.Message));
        }
    }

    public Reply Refuse(HttpRequest request, ProblemException problem) =>
        OutputFor(request, controller.Jukebox.State).Failure(problem.Message) with { Status = problem.Status };

    private static Parameters ParametersOf(HttpRequest request) => new(request.QueryString.Value ?? "", separators: "&");

    // The bare address is a person's way in.
    private static string? OutputNameOf(HttpRequest request) =>
        ParametersOf(request).Find("output") ?? (request.Path == "/" ? "html" : null);

    private static IBemixOutput OutputFor(HttpRequest request, JukeboxState state) =>
        OutputNameOf(request) == "html" ? new HtmlOutput(state) : new ClientOutput(state);

    private Reply Run(Call call)
    {
        var request = call.Request;
        var output = OutputNameOf(request);
        if (output is not ("html" or "client"))
        {
            throw ProblemException.Invalid("output must be html or client");
        }

        var name = request.Path.Value is ['/', _, ..] path ? path[1..] : "players";
        var command = Queries.GetValueOrDefault(name) ?? Changes.GetValueOrDefault(name) ?? throw BemixCommands.NotFound("command");
        if (output == "html" && Changes.ContainsKey(name) && !BrowserRule.MayChange(request))
        {
            return HtmlOutput.Confirmation(name, request.QueryString.Value ?? "") with { Status = StatusCodes.Status403Forbidden };
        }

        return command(new BemixCommands(call, controller.Zones, state => OutputFor(request, state)));
    }
}
