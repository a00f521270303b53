using System.Collections.Immutable;
using System.Security.Cryptography;
using System.Text;

namespace SnmpJukebox.Web.Admission;

/// <summary>The logins, each under a random token. They outlive a restart.</summary>
internal sealed class SessionStore(SessionFile file, TimeProvider time)
{
    public static readonly TimeSpan SessionLength = TimeSpan.FromDays(30);

    private const int MostSessions = 1000;
    private const int TokenLength = 64;

    private readonly Lock _writing = new();

    // The oldest is first. It is replaced whole, so that no request waits for the disk to learn who made it.
    private volatile ImmutableList<StoredSession> _sessions = [.. file.Read().TakeLast(MostSessions)];

    private long Now => time.GetUtcNow().ToUnixTimeSeconds();

    /// <summary>Gives the new session's token.</summary>
    public string Start(WebAccount account)
    {
        var token = RandomNumberGenerator.GetHexString(TokenLength);
        var session = new StoredSession(DigestOf(token), DigestOf(account), Now + (long)SessionLength.TotalSeconds);
        lock (_writing)
        {
            _sessions = [.. _sessions.TakeLast(MostSessions - 1), session];
            file.TryWrite(_sessions);
        }

        return token;
    }

    /// <summary>Null if the session has ended, or its account has gone or has a new password.</summary>
    public WebAccount? Find(string token, IReadOnlyList<WebAccount> accounts)
    {
        var digest = DigestOf(token);
        var session = _sessions.Find(each => each.TokenDigest == digest);
        if (session is null || session.Expiry <= Now)
        {
            return null;
        }

        return accounts.FirstOrDefault(account => DigestOf(account) == session.AccountDigest);
    }

    public void End(string token)
    {
        var digest = DigestOf(token);
        EndWhere(session => session.TokenDigest == digest);
    }

    /// <summary>So that an account or a password that comes back does not bring its logins with it.</summary>
    public void KeepOnly(IReadOnlyList<WebAccount> accounts)
    {
        var digests = accounts.Select(DigestOf).ToHashSet();
        EndWhere(session => !digests.Contains(session.AccountDigest));
    }

    private static string DigestOf(WebAccount account) => DigestOf($"{account.PasswordHash} {account.Name}");

    private static string DigestOf(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private void EndWhere(Predicate<StoredSession> hasEnded)
    {
        lock (_writing)
        {
            if (!_sessions.Exists(hasEnded))
            {
                return;
            }

            _sessions = _sessions.RemoveAll(hasEnded);
            if (!file.TryWrite(_sessions))
            {
                // Better that a restart ends every login than that it brings this one back. Deleting needs no room.
                file.Delete();
            }
        }
    }
}
