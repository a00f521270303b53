using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace SnmpJukebox.Terminal;

/// <summary>One line an event, on standard error. A thread of its own writes them, so a stalled terminal stops neither replies nor sound.</summary>
internal sealed class ConsoleLog : ILogger, IDisposable
{
    private const int MostWaitingLines = 4096;
    private static readonly TimeSpan LongestFlush = TimeSpan.FromSeconds(2);

    private readonly BlockingCollection<string> _lines = new(MostWaitingLines);
    private readonly Thread _writer;

    public ConsoleLog()
    {
        _writer = new Thread(WriteLines) { Name = "log", IsBackground = true };
        _writer.Start();
    }

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Information;

    public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (IsEnabled(logLevel) && !_lines.IsAddingCompleted)
        {
            var level = logLevel switch { LogLevel.Information => "info", LogLevel.Warning => "warning", _ => "error" };
            var cause = exception is null ? "" : $" ({exception.GetType().Name}: {exception.Message})";
            _lines.TryAdd($"{DateTime.Now:yyyy-MM-dd HH:mm:ss} {level}: {SafeText.Of(formatter(state, exception) + cause)}");
        }
    }

    public void Dispose()
    {
        _lines.CompleteAdding();
        _writer.Join(LongestFlush);
    }

    private void WriteLines()
    {
        foreach (var line in _lines.GetConsumingEnumerable())
        {
            try
            {
                Console.Error.WriteLine(line);
            }
            catch (IOException)
            {
                // The log may be a file on a full disk, and the music goes on.
            }
        }
    }
}
