namespace SnmpJukebox.Web.Admission;

/// <summary>Reading takes the level read, and anything else at least request. The jukebox's commands judge the rest.</summary>
internal sealed class AccessFilter(Authentication authentication) : IEndpointFilter
{
    public ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var visitor = authentication.Identify(context.HttpContext);
        var needed = HttpMethods.IsGet(context.HttpContext.Request.Method) ? WebAccess.Read : WebAccess.Request;
        if (visitor.Access < needed)
        {
            throw TurnAway(visitor);
        }

        context.HttpContext.Features.Set(visitor);
        return next(context);
    }

    private static ProblemException TurnAway(Visitor visitor) => visitor.IsGuest
        ? new(StatusCodes.Status401Unauthorized, "Log in first.")
        : new(StatusCodes.Status403Forbidden, "This account may only look.");
}
