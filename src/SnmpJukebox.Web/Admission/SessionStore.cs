using System.Security.Cryptography;

namespace SnmpJukebox.Web.Admission;

/// <summary>The logins, each under a random token. They live in memory, so a restart ends them.</summary>
internal sealed class SessionStore(TimeProvider time)
{
    public static readonly TimeSpan SessionLength = TimeSpan.FromDays(30);

    private const int MostSessions = 1000;
    private const int TokenLength = 64;

    // The oldest is first.
    private readonly OrderedDictionary<string, Entry> _sessions = [];

    /// <summary>Gives the new session's token.</summary>
    public string Start(WebAccount account)
    {
        var token = RandomNumberGenerator.GetHexString(TokenLength);
        lock (_sessions)
        {
            if (_sessions.Count >= MostSessions)
            {
                _sessions.RemoveAt(0);
            }

            _sessions[token] = new Entry(account, time.GetUtcNow() + SessionLength);
        }

        return token;
    }

    /// <summary>The account as it was at the login, or null if the session has ended.</summary>
    public WebAccount? Find(string token)
    {
        lock (_sessions)
        {
            if (!_sessions.TryGetValue(token, out var session))
            {
                return null;
            }

            return session.Expiry > time.GetUtcNow() ? session.Account : null;
        }
    }

    public void End(string token)
    {
        lock (_sessions)
        {
            _sessions.Remove(token);
        }
    }

    private sealed record Entry(WebAccount Account, DateTimeOffset Expiry);
}
