using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>The recordings that can be announced by their names.</summary>
internal sealed class MessageRoutes(Jukebox jukebox)
{
    private static readonly GuardedBy Guard = new(Operation.EditMessages, "Only a writer of every zone may upload and delete messages.");

    public void Map(RouteGroupBuilder api)
    {
        var routes = api.MapTag(ApiDescription.AnnouncementsTag);
        routes.MapGet("/messages", List).WithSummary("The messages, by name.");
        routes.MapPut("/messages/{name}", UploadAsync)
            .WithMetadata(Guard, new BodyLimit(MessageUploads.MostBytes))
            .AddOpenApiOperationTransformer(ApiDescription.TakeAnyFile)
            .WithSummary("Stores the body, an audio file, as a message. It replaces an upload of that name.");
        routes.MapDelete("/messages/{name}", Delete).WithMetadata(Guard).WithSummary("Deletes an uploaded message.");
    }

    // Routing decodes all of a name but its slashes.
    public static string Decode(string name) => name.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);

    private static void ThrowIfRefused(Verdict verdict)
    {
        if (verdict.Refusal == Refusal.None)
        {
            return;
        }

        // Here NotNow is a name or a file that will never do.
        var status = verdict.Refusal == Refusal.NotNow ? StatusCodes.Status400BadRequest : Refusals.StatusOf(verdict.Refusal);
        throw new ProblemException(status, verdict.Explanation ?? Guard.Otherwise);
    }

    // A body that is too large or breaks off is an IOException too.
    private static bool IsDiskFault(Exception exception) =>
        exception is (IOException and not BadHttpRequestException) or UnauthorizedAccessException;

    private static ProblemException DiskProblem(Exception exception) =>
        new(StatusCodes.Status507InsufficientStorage, $"The message's file could not be changed ({exception.Message.TrimEnd('.')}).");

    private Page<MessageView> List([AsParameters] Paging paging) => paging.Of(jukebox.State.Messages.All, MessageView.Of);

    private async Task<MessageView> UploadAsync(HttpContext context, string name)
    {
        try
        {
            var actor = Visitor.Of(context).Actor;
            ThrowIfRefused(await jukebox.Messages.UploadAsync(actor, Decode(name), context.Request.Body, context.RequestAborted));
        }
        catch (Exception exception) when (IsDiskFault(exception))
        {
            throw DiskProblem(exception);
        }

        // Someone may have deleted it already.
        return MessageView.Of(jukebox.State.Messages.Find(name) ?? throw ProblemException.NotFound("message"));
    }

    private NoContent Delete(HttpContext context, string name)
    {
        try
        {
            ThrowIfRefused(jukebox.Messages.Delete(Visitor.Of(context).Actor, Decode(name)));
        }
        catch (Exception exception) when (IsDiskFault(exception))
        {
            throw DiskProblem(exception);
        }

        return TypedResults.NoContent();
    }
}
