using System.Buffers.Text;
using System.Net;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace SnmpJukebox.Web.Admission;

/// <summary>The levels of SNMP's credentials, and none at all.</summary>
public enum WebAccess
{
    None,
    Read,
    Request,
    Write,
}

/// <param name="Guests">The level of anyone who has not logged in.</param>
public sealed record Guestlist(IReadOnlyList<WebAccount> Accounts, WebAccess Guests)
{
    internal IReadOnlyList<WebToken> Tokens { get; init; } = [];

    internal Allowance GuestAllowance { get; init; } = new();

    /// <summary>The peers whose X-Forwarded-For is believed.</summary>
    internal IReadOnlyList<IPNetwork> TrustedProxies { get; init; } = [];
}

public sealed record WebAccount(string Name, string PasswordHash, WebAccess Access)
{
    // OWASP's figure for PBKDF2 with SHA-512.
    private const int Iterations = 220_000;

    // A format mark, three numbers, a salt and a key.
    private const int HashBytes = 1 + 12 + 16 + 32;

    internal Allowance Allowance { get; init; } = new();

    private static PasswordHasher<string> Hasher => new(Options.Create(new PasswordHasherOptions { IterationCount = Iterations }));

    public static string Hash(string password) => Hasher.HashPassword("", password);

    public static bool IsHash(string text) =>
        text.StartsWith("AQAAAA", StringComparison.Ordinal) && Base64.IsValid(text, out var length) && length == HashBytes;

    internal bool HasPassword(string password) =>
        Hasher.VerifyHashedPassword("", PasswordHash, password) != PasswordVerificationResult.Failed;
}
