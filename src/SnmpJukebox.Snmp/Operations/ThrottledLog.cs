using Microsoft.Extensions.Logging;

namespace SnmpJukebox.Snmp.Operations;

/// <summary>Lets one line a minute through, for events that whoever can send a packet can cause.</summary>
internal sealed class ThrottledLog(ILogger inner, TimeProvider time) : ILogger
{
    private readonly Throttle _throttle = new(TimeSpan.FromMinutes(1), time);

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => inner.IsEnabled(logLevel);

    public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (_throttle.TryPass(out var heldBack))
        {
            inner.Log(logLevel, eventId, state, exception, (_, _) => formatter(state, exception) + (heldBack > 0 ? $" ({heldBack} more were not logged.)" : ""));
        }
    }
}
