using System.Net;

namespace SnmpJukebox.Web.Admission;

/// <summary>Keeps other sites from reading or driving the page through a visitor's browser.</summary>
internal sealed class SiteGuard(IReadOnlyList<string> hostNames)
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    public Task CheckAsync(HttpContext context, RequestDelegate next)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl) = (Policy, "nosniff", "no-store");
        (headers["Referrer-Policy"], headers["Cross-Origin-Resource-Policy"]) = ("same-origin", "same-origin");
        if (!IsOurs(request.Host.Host, context.Connection.LocalIpAddress))
        {
            throw new ProblemException(StatusCodes.Status400BadRequest, "The page is not known by this name. Use its address, or add the name to \"hosts\" under [web].");
        }

        // The scheme is left out of the comparison, since a proxy may end the TLS. Anyone may link to the page itself.
        var isForeign = request.Headers.Origin is [_, ..] origin
            ? !$"{origin}".EndsWith($"://{request.Host}", StringComparison.OrdinalIgnoreCase)
            : $"{request.Headers["Sec-Fetch-Site"]}" is "cross-site" or "same-site" && request.Path != "/";
        return isForeign ? throw new ProblemException(StatusCodes.Status403Forbidden, "Another site may not use this page.") : next(context);
    }

    // Whoever owns a name can point it at us. An address cannot be turned like that.
    private bool IsOurs(string host, IPAddress? local) => IPAddress.TryParse(host, out var address)
        ? IPAddress.IsLoopback(address) || local is null || !IPAddress.IsLoopback(local) || hostNames.Contains(host)
        : hostNames.Append("localhost").Contains(host, StringComparer.OrdinalIgnoreCase);
}
