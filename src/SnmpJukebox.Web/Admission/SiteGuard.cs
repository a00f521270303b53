using System.Net;

namespace SnmpJukebox.Web.Admission;

/// <summary>Keeps other sites from reading or driving the page through a visitor's browser.</summary>
internal sealed class SiteGuard(IReadOnlyList<string> hostNames)
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "media-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    public Task CheckAsync(HttpContext context, RequestDelegate next)
    {
        AddSecurityHeaders(context.Response.Headers);
        if (!IsOurHost(context.Request.Host.Host, context.Connection.LocalIpAddress))
        {
            throw ProblemException.Invalid(
                "The page is not known by this name. Use its address, or add the name to \"hosts\" under [web].");
        }

        if (IsFromAnotherSite(context.Request))
        {
            throw new ProblemException(StatusCodes.Status403Forbidden, "Another site may not use this page.");
        }

        return next(context);
    }

    private static void AddSecurityHeaders(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
    }

    private static bool IsFromAnotherSite(HttpRequest request)
    {
        var origin = request.Headers.Origin;
        if (origin.Count > 0)
        {
            // The scheme is left out of the comparison, since a proxy may end the TLS.
            return !origin.ToString().EndsWith($"://{request.Host}", StringComparison.OrdinalIgnoreCase);
        }

        // Anyone may link to the page itself.
        if (request.Path == "/")
        {
            return false;
        }

        return request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site";
    }

    // Whoever owns a name can point it at us (DNS rebinding). An address cannot be turned like that.
    private bool IsOurHost(string host, IPAddress? local)
    {
        if (!IPAddress.TryParse(host, out var address))
        {
            return hostNames.Append("localhost").Contains(host, StringComparer.OrdinalIgnoreCase);
        }

        var cameOverLoopback = local is not null && IPAddress.IsLoopback(local);
        if (!cameOverLoopback)
        {
            return true;
        }

        return IPAddress.IsLoopback(address) || hostNames.Contains(host);
    }
}
