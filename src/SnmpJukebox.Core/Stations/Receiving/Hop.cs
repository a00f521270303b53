using System.Net.Http.Headers;
using System.Text;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>A URL, with what follows from the way that led to it.</summary>
/// <param name="Login">The last URL on the way that held a user and password.</param>
internal sealed record Hop(Uri Url, Uri? Login, bool IsAfterPublic)
{
    private const int LongestUrl = 8192;

    /// <summary>A password goes only to the scheme, host and port that it was written with.</summary>
    public AuthenticationHeaderValue? Authorization
    {
        get
        {
            if (Login is null || Login.Scheme != Url.Scheme || Login.IdnHost != Url.IdnHost || Login.Port != Url.Port)
            {
                return null;
            }

            var pair = Login.UserInfo.Contains(':') ? Login.UserInfo : Login.UserInfo + ":";
            return new AuthenticationHeaderValue("Basic", Convert.ToBase64String(Encoding.UTF8.GetBytes(Uri.UnescapeDataString(pair))));
        }
    }

    public static Hop First(Uri url) => new(url, url.UserInfo == "" ? null : url, IsAfterPublic: false);

    /// <param name="reference">An address that the server gave, which may be relative.</param>
    public Hop Follow(string reference)
    {
        if (reference.Length > LongestUrl || !Uri.TryCreate(Url, reference, out var next))
        {
            throw new StreamException("the server points to an address that is not well formed");
        }

        if (!StationUrls.IsHttp(next))
        {
            throw new StreamException("the server points to an address that is neither http nor https");
        }

        return this with { Url = next, Login = next.UserInfo == "" ? Login : next };
    }

    public override string ToString() => StationUrls.Describe(Url);
}
