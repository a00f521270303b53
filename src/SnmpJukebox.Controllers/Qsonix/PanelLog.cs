using System.Diagnostics;
using Microsoft.Extensions.Logging;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>Says what a controller has refused. A flood gets only a few lines a second.</summary>
internal sealed partial class PanelLog(ILogger log)
{
    private const int MostLinesInASecond = 20;
    private const int LongestQuote = 80;

    private readonly Lock _counting = new();
    private long _secondBegun;
    private int _lines;

    public void Ignored(string who, string line, string sentence)
    {
        if (MayWrite())
        {
            var quote = string.Concat(Reply.Cut(line, LongestQuote).Select(character => char.IsControl(character) ? '?' : character));
            LogIgnored(log, quote, who, sentence);
        }
    }

    public void HungUp(string who, string clause)
    {
        if (MayWrite())
        {
            LogHungUp(log, who, clause);
        }
    }

    public void Failed(string who, Exception exception)
    {
        if (MayWrite())
        {
            LogFailed(log, who, exception);
        }
    }

    [LoggerMessage(LogLevel.Error, "A command from {Who} has failed.")]
    private static partial void LogFailed(ILogger logger, string who, Exception exception);

    [LoggerMessage(LogLevel.Warning, "Ignored \"{Line}\" from {Who}. {Sentence}")]
    private static partial void LogIgnored(ILogger logger, string line, string who, string sentence);

    [LoggerMessage(LogLevel.Warning, "Hung up on {Who}: {Clause}.")]
    private static partial void LogHungUp(ILogger logger, string who, string clause);

    private bool MayWrite()
    {
        lock (_counting)
        {
            if (Stopwatch.GetElapsedTime(_secondBegun).TotalSeconds >= 1)
            {
                _secondBegun = Stopwatch.GetTimestamp();
                _lines = 0;
            }

            return ++_lines <= MostLinesInASecond;
        }
    }
}
