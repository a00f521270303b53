using System.Runtime.Versioning;
using System.ServiceProcess;
using Microsoft.Extensions.Hosting.WindowsServices;
using Microsoft.Extensions.Logging.EventLog;
using SnmpJukebox.Settings;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Serving;

/// <summary>`serve` as the service manager of Windows starts it. The log goes to the Application event log.</summary>
[SupportedOSPlatform("windows")]
internal sealed class WindowsService(ServeFlags flags) : ServiceBase
{
    private readonly Lifetime _lifetime = new();
    private Task _running = Task.CompletedTask;

    public static bool TryRun(ServeFlags flags)
    {
        if (!WindowsServiceHelpers.IsWindowsService())
        {
            return false;
        }

        using var service = new WindowsService(flags) { ServiceName = "SnmpJukebox", CanShutdown = true };
        Run(service);
        return true;
    }

    protected override void OnStart(string[] args) => _running = Task.Run(async () =>
    {
        using var events = new EventLogLoggerProvider(new EventLogSettings { SourceName = ServiceName });
        var log = events.CreateLogger(ServiceName);
        try
        {
            await _lifetime.RunAsync(flags, log);
        }
        catch (Exception exception)
        {
            log.BadSetting(exception.Message);
            Environment.Exit(CommandException.FailedStatus);
        }
    });

    protected override void OnStop()
    {
        _lifetime.Stop();
        _running.Wait();
    }

    protected override void OnShutdown() => OnStop();

    protected override void Dispose(bool disposing)
    {
        _lifetime.Dispose();
        base.Dispose(disposing);
    }
}
