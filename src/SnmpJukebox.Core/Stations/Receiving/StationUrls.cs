namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>Reads and shows the URLs of streams, which may hold a password or a token.</summary>
internal static class StationUrls
{
    /// <exception cref="FormatException">Its message is a clause that repeats nothing of the text.</exception>
    public static Uri Parse(string text)
    {
        text = text.Trim();
        if (!text.StartsWith("http://", StringComparison.OrdinalIgnoreCase) && !text.StartsWith("https://", StringComparison.OrdinalIgnoreCase))
        {
            throw new FormatException("the URL must begin with http:// or https://");
        }

        if (text.Any(char.IsControl) || !Uri.TryCreate(text, UriKind.Absolute, out var url) || url.Host.Length == 0)
        {
            throw new FormatException("the URL is not well formed (in a password, write @ as %40, / as %2F, ? as %3F and # as %23)");
        }

        return url;
    }

    /// <summary>The URL without its user, password, query and fragment.</summary>
    public static string Describe(Uri url) => url.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped);

    public static bool IsHttp(Uri url) => url.Scheme == Uri.UriSchemeHttp || url.Scheme == Uri.UriSchemeHttps;
}
