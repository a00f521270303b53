using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace SnmpJukebox.Core.Tests;

public sealed class ScanFailureTests
{
    [Fact]
    public async Task UnforeseenFaultInAScan_IsLoggedAndEndsNothing()
    {
        using var folder = new TempFolder();
        folder.WriteText("music/junk.mp3", "no audio");
        var logger = new LoggerThatFailsOnSkips();
        var options = new JukeboxOptions(folder["state"], [folder.Subfolder("music")], ["hall"]);
        using var jukebox = new Jukebox(options, TimeProvider.System, logger);

        jukebox.StartScanning();
        await jukebox.FirstScan.WaitAsync(TimeSpan.FromMinutes(1), TestContext.Current.CancellationToken);

        Assert.Contains("The scan failed, and will be tried again. Unforeseen.", logger.Lines);
    }

    private sealed class LoggerThatFailsOnSkips : ILogger
    {
        public ConcurrentQueue<string> Lines { get; } = [];

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
        {
            var line = formatter(state, exception);
            if (line.StartsWith("Skipped", StringComparison.Ordinal))
            {
                throw new InvalidOperationException("Unforeseen.");
            }

            Lines.Enqueue(line);
        }
    }
}
