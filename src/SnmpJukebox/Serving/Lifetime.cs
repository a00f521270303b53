using System.Runtime.InteropServices;
using Microsoft.Extensions.Hosting.Systemd;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Settings;

namespace SnmpJukebox.Serving;

/// <summary>Runs the server until it is told to stop, and keeps systemd informed if that started it.</summary>
internal sealed class Lifetime : IDisposable
{
    private readonly TaskCompletionSource _stop = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly SemaphoreSlim _reloadWanted = new(0);

    public void Stop() => _stop.TrySetResult();

    public async Task RunAsync(ServeFlags flags, ILogger log)
    {
        // A second signal ends the process at once.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = _stop.TrySetResult());
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal => signal.Cancel = _stop.TrySetResult());
        using var hangup = PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal => signal.Cancel = flags.Config is null ? _stop.TrySetResult() : _reloadWanted.Release() >= 0);
        using var server = new Server(flags.Load(), RequestReload, log);
        var systemd = Environment.GetEnvironmentVariable("NOTIFY_SOCKET") is null ? null : Notifier();
        systemd?.Invoke("READY=1");
        var banner = Banner.PrintAsync(server, _stop.Task);
        while (_reloadWanted.WaitAsync(WatchdogInterval()) is var reload && await Task.WhenAny(_stop.Task, reload) == reload)
        {
            if (await reload)
            {
                server.Reload(flags);
            }

            // Getting a turn to write shows that neither the disk nor a writer is stuck.
            server.Jukebox.Begin(0, Actor.Jukebox).Dispose();
            systemd?.Invoke("WATCHDOG=1");
        }

        systemd?.Invoke("STOPPING=1");
        await banner;
    }

    public void Dispose() => _reloadWanted.Dispose();

    private static Action<string> Notifier()
    {
        var notifier = new SystemdNotifier();
        return state => notifier.Notify(new ServiceState(state));
    }

    // Wishes that come while one waits are that one.
    private void RequestReload()
    {
        if (_reloadWanted.CurrentCount == 0)
        {
            _reloadWanted.Release();
        }
    }

    private static TimeSpan WatchdogInterval() =>
        long.TryParse(Environment.GetEnvironmentVariable("WATCHDOG_USEC"), out var microseconds) && microseconds > 0
            ? TimeSpan.FromMicroseconds(microseconds / 3)
            : Timeout.InfiniteTimeSpan;
}
