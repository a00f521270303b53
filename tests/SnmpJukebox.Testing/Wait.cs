using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace SnmpJukebox.Testing;

public static class Wait
{
    /// <summary>Far more than anything takes: it only keeps a broken test from hanging. JUKEBOX_DEADLINE gives other seconds.</summary>
    public static readonly TimeSpan Deadline = TimeSpan.FromSeconds(int.TryParse(Environment.GetEnvironmentVariable("JUKEBOX_DEADLINE"), out var seconds) ? seconds : 60);

    public static void Until(Func<bool> condition, Func<string>? context = null, [CallerArgumentExpression(nameof(condition))] string what = "")
    {
        var started = Stopwatch.GetTimestamp();
        while (!condition())
        {
            if (Stopwatch.GetElapsedTime(started) > Deadline)
            {
                Assert.Fail($"Gave up waiting for {what}\n{context?.Invoke()}");
            }

            Thread.Sleep(15);
        }
    }
}
