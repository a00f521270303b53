using System.Globalization;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>
/// Refuses an offset or a limit that is no number, and says which. Generated binding gives no reason when it refuses
/// an optional parameter, and takes an empty one for the default.
/// </summary>
internal sealed class PagingFilter : IEndpointFilter
{
    public ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        if (context.Arguments.OfType<Paging>().Any())
        {
            CheckNumber(context.HttpContext.Request.Query, nameof(Paging.Offset));
            CheckNumber(context.HttpContext.Request.Query, nameof(Paging.Limit));
        }

        return next(context);
    }

    private static void CheckNumber(IQueryCollection query, string name)
    {
        if (query.TryGetValue(name, out var text) && !int.TryParse(text, CultureInfo.InvariantCulture, out _))
        {
            throw ProblemException.Invalid($"Failed to bind parameter \"int {name}\" from \"{text}\".");
        }
    }
}
