using System.Net;

namespace SnmpJukebox.Web.Admission;

/// <summary>Slows guessing. After a few failures an address waits twice as long for each further try, and one password is checked at a time.</summary>
internal sealed class LoginBrake(TimeProvider time)
{
    private const int FreeTries = 3;
    private const int LongestWaitSeconds = 60;
    private const int MostAddresses = 1000;
    private const int MostWaiting = 8;
    private static readonly TimeSpan Forgotten = TimeSpan.FromMinutes(15);

    private readonly OrderedDictionary<IPAddress, (int Count, DateTimeOffset Last)> _tries = [];
    private Task _lastCheck = Task.CompletedTask;
    private int _waiting;

    public async Task<bool> TryAsync(HttpContext context, IPAddress address, Func<bool> check)
    {
        var isRight = await Enqueue(context, address, check);
        lock (_tries)
        {
            // A success takes back only itself, or one account would buy guesses at another.
            _waiting--;
            if (isRight && _tries.TryGetValue(address, out var tries))
            {
                _tries[address] = tries with { Count = tries.Count - 1 };
            }
        }

        return isRight;
    }

    // A try counts before it is checked, so that many at once gain nothing.
    private Task<bool> Enqueue(HttpContext context, IPAddress address, Func<bool> check)
    {
        lock (_tries)
        {
            var now = time.GetUtcNow();
            var (count, last) = _tries.TryGetValue(address, out var tries) && now - tries.Last < Forgotten ? tries : default;
            var wait = count < FreeTries ? 0 : Math.Min(LongestWaitSeconds, Math.Pow(2, 1 + count - FreeTries)) - (now - last).TotalSeconds;
            if (wait > 0 || _waiting == MostWaiting)
            {
                var seconds = Math.Max(1, Math.Ceiling(wait));
                context.Response.Headers.RetryAfter = $"{seconds}";
                throw new ProblemException(StatusCodes.Status429TooManyRequests, $"There have been too many tries; wait {seconds} s.");
            }

            _tries.Remove(_tries.Count >= MostAddresses && !_tries.ContainsKey(address) ? _tries.GetAt(0).Key : address);
            (_tries[address], _waiting) = ((count + 1, now), _waiting + 1);
            var checking = _lastCheck.ContinueWith(_ => check(), TaskScheduler.Default);
            _lastCheck = checking;
            return checking;
        }
    }
}
