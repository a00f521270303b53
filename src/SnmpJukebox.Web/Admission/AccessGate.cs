using SnmpJukebox.Core.Commands;

namespace SnmpJukebox.Web.Admission;

/// <summary>Marks a route that is not open to everyone. Reading it takes the level read, and anything else at least request.</summary>
internal sealed record Guarded;

/// <summary>Marks a route that is for whoever the jukebox allows this operation, whatever their level.</summary>
/// <param name="Otherwise">What the others are told.</param>
internal sealed record GuardedBy(Operation Operation, string Otherwise);

/// <summary>Turns away whoever has no business with a route, before the body is read. The jukebox's commands judge the rest.</summary>
internal sealed class AccessGate(Authentication authentication)
{
    public Task CheckAsync(HttpContext context, RequestDelegate next)
    {
        var marks = context.GetEndpoint()?.Metadata;
        var isGuarded = marks?.GetMetadata<Guarded>() is not null;
        if (!isGuarded && !context.Request.Path.StartsWithSegments("/api"))
        {
            return next(context);
        }

        var visitor = authentication.Identify(context);
        if (marks?.GetMetadata<GuardedBy>() is { } guard)
        {
            CheckOperation(visitor, guard);
        }
        else if (isGuarded)
        {
            CheckLevel(visitor, HttpMethods.IsGet(context.Request.Method) ? WebAccess.Read : WebAccess.Request);
        }

        context.Features.Set(visitor);
        return next(context);
    }

    private static void CheckOperation(Visitor visitor, GuardedBy guard)
    {
        var actor = visitor.Actor;
        if (!Permissions.Allow(actor, guard.Operation, owner: actor.Name))
        {
            throw TurnAway(visitor, guard.Otherwise);
        }
    }

    private static void CheckLevel(Visitor visitor, WebAccess needed)
    {
        if (visitor.Access < needed)
        {
            var mayAnnounce = visitor.Allowance.MayAnnounce;
            throw TurnAway(visitor, mayAnnounce ? "This account may only look and announce." : "This account may only look.");
        }
    }

    private static ProblemException TurnAway(Visitor visitor, string sentence) => visitor is { IsGuest: true, Access: < WebAccess.Request }
        ? new(StatusCodes.Status401Unauthorized, "Log in first.")
        : new(StatusCodes.Status403Forbidden, sentence);
}
