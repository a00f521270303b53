using System.Diagnostics;

namespace SnmpJukebox.Terminal;

/// <summary>Some lines at the bottom of a terminal that are drawn over and over.</summary>
internal sealed class LiveLines : IDisposable
{
    private const string HideCursor = "\e[?25l";
    private const string ShowCursor = "\e[?25h";
    private const string ClearRestOfLine = "\e[K";
    private const string ClearBelow = "\e[J";
    private static readonly TimeSpan KeyPoll = TimeSpan.FromMilliseconds(20);

    private int _drawn;

    public static bool IsPossible => !Console.IsInputRedirected && !Console.IsOutputRedirected && !Shell.IsInBackground && Environment.GetEnvironmentVariable("TERM") != "dumb";

    private string ToTop => _drawn > 0 ? $"\r\e[{_drawn}A" : "\r";

    public static string Bar(double share)
    {
        var width = Math.Clamp(Columns.OfTerminal - 28, 5, 60);
        var filled = double.IsFinite(share) ? (int)Math.Round(Math.Clamp(share, 0, 1) * width) : 0;
        return new string('█', filled) + new string('░', width - filled);
    }

    public static string Progress(string state, TimeSpan position, TimeSpan length) => $"{state,-8} {Bar(position / length)} {Clock.Of(position)} / {Clock.Of(length)}";

    public static ConsoleKeyInfo? NextKey(TimeSpan longest, CancellationToken stopping)
    {
        var started = Stopwatch.GetTimestamp();
        while (!Console.KeyAvailable)
        {
            if (Stopwatch.GetElapsedTime(started) >= longest || stopping.WaitHandle.WaitOne(KeyPoll))
            {
                return null;
            }
        }

        return Console.ReadKey(intercept: true);
    }

    /// <summary>A line is cut to the width, since one that wrapped could not be found again.</summary>
    public void Draw(IEnumerable<string> lines)
    {
        string[] shown = [.. lines.Take(Console.WindowHeight is > 1 and var height ? height - 1 : int.MaxValue).Select(line => Columns.Cut(SafeText.Of(line), Columns.OfTerminal - 1))];

        // The cursor is hidden only while it moves, so that Ctrl-Z or a kill leaves the shell with one.
        Console.Write(HideCursor + ToTop + string.Concat(shown.Select(line => line + ClearRestOfLine + "\r\n")) + ClearBelow + ShowCursor);
        _drawn = shown.Length;
    }

    public void Dispose() => Draw([]);
}
