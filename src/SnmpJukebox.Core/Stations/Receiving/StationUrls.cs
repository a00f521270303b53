namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>Reads and shows the URLs of streams, which may hold a password or a token.</summary>
internal static class StationUrls
{
    private const int LongestHost = 255;

    /// <exception cref="FormatException">Its message is a clause that repeats nothing of the text.</exception>
    public static Uri Parse(string text)
    {
        text = text.Trim();
        if (!text.StartsWith("http://", StringComparison.OrdinalIgnoreCase) && !text.StartsWith("https://", StringComparison.OrdinalIgnoreCase))
        {
            throw new FormatException("the URL must begin with http:// or https://");
        }

        if (text.Any(char.IsControl) || !Uri.TryCreate(text, UriKind.Absolute, out var url) || !HasUsableHost(url))
        {
            throw new FormatException("the URL is not well formed (in a password, write @ as %40, / as %2F, ? as %3F and # as %23)");
        }

        return url;
    }

    /// <summary>The URL without its user, password, query and fragment.</summary>
    public static string Describe(Uri url) => url.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped);

    public static bool IsHttp(Uri url) => url.Scheme == Uri.UriSchemeHttp || url.Scheme == Uri.UriSchemeHttps;

    /// <summary>A URL can parse although its host has no form that DNS takes.</summary>
    public static bool HasUsableHost(Uri url)
    {
        try
        {
            return url.IdnHost.Length is > 0 and < LongestHost;
        }
        catch (UriFormatException)
        {
            return false;
        }
    }
}
