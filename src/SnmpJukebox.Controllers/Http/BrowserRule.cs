using Microsoft.AspNetCore.Http;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Controllers.Http;

/// <summary>
/// What a language that changes things by GET needs beyond the <see cref="SiteGuard"/>. Another site's page can make a browser send
/// a GET with no Origin, Referer or Sec-Fetch-Site, but not without its User-Agent. So a browser must show where a change comes from.
/// </summary>
internal static class BrowserRule
{
    public static bool NamesAnotherSite(HttpRequest request) => request.Headers.Referer.Count > 0 && !HasOurReferer(request);

    /// <summary>For a request that has passed the <see cref="SiteGuard"/>, so any Origin is ours.</summary>
    public static bool MayChange(HttpRequest request)
    {
        var headers = request.Headers;
        var isBrowser = headers.UserAgent.ToString().StartsWith("Mozilla/", StringComparison.OrdinalIgnoreCase);
        if (!isBrowser)
        {
            return true;
        }

        // A browser's guess at what will be opened next, which any page can prompt.
        if (headers.ContainsKey("Sec-Purpose") || headers.ContainsKey("Purpose") || headers.ContainsKey("X-Moz"))
        {
            return false;
        }

        // "none" is an address that was typed, or a bookmark. A page can add a token only with our consent, which we never give.
        return headers["Sec-Fetch-Site"].ToString() is "same-origin" or "none"
            || headers.Origin.Count > 0
            || HasOurReferer(request)
            || WebToken.IsOfferedBy(request);
    }

    // The scheme is left out of the comparison, since a proxy may end the TLS.
    private static bool HasOurReferer(HttpRequest request) =>
        Uri.TryCreate(request.Headers.Referer.ToString(), UriKind.Absolute, out var referer)
        && referer.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase);
}
