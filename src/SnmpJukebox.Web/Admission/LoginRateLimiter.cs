using System.Net;

namespace SnmpJukebox.Web.Admission;

/// <summary>
/// Slows guessing. After a few failures an address waits twice as long for each further try, and one password is checked at a time.
/// </summary>
internal sealed class LoginRateLimiter(TimeProvider time)
{
    private const int FreeTries = 3;
    private const int LongestWaitSeconds = 60;
    private const int MostAddresses = 1000;
    private const int MostWaiting = 8;
    private static readonly TimeSpan ForgottenAfter = TimeSpan.FromMinutes(15);

    // The address that has been quiet for longest is first. Its lock also guards the two fields below.
    private readonly OrderedDictionary<IPAddress, Tries> _tries = [];
    private Task _lastCheck = Task.CompletedTask;
    private int _waiting;

    /// <param name="check">Gives the account, or null for a wrong guess.</param>
    /// <exception cref="ProblemException">The address must wait.</exception>
    public async Task<WebAccount?> TryAsync(IPAddress address, Func<WebAccount?> check)
    {
        var account = await Enqueue(address, check);
        lock (_tries)
        {
            _waiting--;

            // A success takes back only itself, or one account would buy guesses at another.
            if (account is not null && _tries.TryGetValue(address, out var tries))
            {
                _tries[address] = tries with { Count = tries.Count - 1 };
            }
        }

        return account;
    }

    private static double SecondsToWait(Tries tries, DateTimeOffset now)
    {
        if (tries.Count < FreeTries)
        {
            return 0;
        }

        var penalty = Math.Min(LongestWaitSeconds, Math.Pow(2, 1 + tries.Count - FreeTries));
        return penalty - (now - tries.Last).TotalSeconds;
    }

    private static ProblemException TooManyTries(double secondsToWait)
    {
        var seconds = Math.Max(1, (int)Math.Ceiling(secondsToWait));
        return new(StatusCodes.Status429TooManyRequests, $"There have been too many tries; wait {seconds} s.")
        {
            RetryAfterSeconds = seconds,
        };
    }

    private Task<WebAccount?> Enqueue(IPAddress address, Func<WebAccount?> check)
    {
        lock (_tries)
        {
            var now = time.GetUtcNow();
            var tries = RecentTries(address, now);
            var secondsToWait = SecondsToWait(tries, now);
            if (secondsToWait > 0 || _waiting == MostWaiting)
            {
                throw TooManyTries(secondsToWait);
            }

            // A try counts before it is checked, so that many at once gain nothing.
            Remember(address, new Tries(tries.Count + 1, now));
            _waiting++;

            var checking = _lastCheck.ContinueWith(_ => check(), TaskScheduler.Default);
            _lastCheck = checking;
            return checking;
        }
    }

    private Tries RecentTries(IPAddress address, DateTimeOffset now)
    {
        var isRecent = _tries.TryGetValue(address, out var tries) && now - tries.Last < ForgottenAfter;
        return isRecent ? tries : default;
    }

    private void Remember(IPAddress address, Tries tries)
    {
        _tries.Remove(address);
        if (_tries.Count >= MostAddresses)
        {
            _tries.RemoveAt(0);
        }

        _tries.Add(address, tries);
    }

    private readonly record struct Tries(int Count, DateTimeOffset Last);
}
