using System.Security.Cryptography;
using System.Text;

namespace SnmpJukebox.Web.Admission;

/// <summary>A program's credential, which it sends with every request as "Authorization: Bearer".</summary>
internal sealed class WebToken(string name, string secret, WebAccess access, Allowance allowance)
{
    private const string Scheme = "Bearer";

    // Digests are all of one length, so the time that a comparison takes does not even tell the secret's.
    private readonly byte[] _digest = DigestOf(secret);

    public string Name => name;

    public WebAccess Access => access;

    public Allowance Allowance => allowance;

    /// <summary>Another scheme, such as Basic, is meant for a proxy in front of us, which may pass it on.</summary>
    public static bool IsOfferedBy(HttpRequest request) =>
        request.Headers.Authorization.Any(header => header?.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) == true);

    /// <summary>Null if the header is malformed, or holds none of these tokens.</summary>
    public static WebToken? Find(HttpRequest request, IReadOnlyList<WebToken> tokens)
    {
        var words = request.Headers.Authorization.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (words is not [var scheme, var offered] || !scheme.Equals(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var digest = DigestOf(offered);
        WebToken? found = null;
        foreach (var token in tokens)
        {
            if (CryptographicOperations.FixedTimeEquals(token._digest, digest))
            {
                found = token;
            }
        }

        return found;
    }

    private static byte[] DigestOf(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));
}
