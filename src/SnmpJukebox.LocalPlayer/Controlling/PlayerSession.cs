using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer.Controlling;

/// <summary>A player that takes commands. They are read on other threads, and obeyed on the one that calls <see cref="Run"/>.</summary>
internal sealed class PlayerSession : IDisposable
{
    private const int SampleRate = 44_100;
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(25);

    private readonly Interruption _interruption = new();
    private readonly string _program;
    private readonly OutputSpec _output;
    private volatile bool _hasQuit;
    private volatile bool _hasInputEnded;

    public PlayerSession(string program, OutputSpec output, Tracklist list)
    {
        _program = program;
        _output = output;
        Player = new TrackPlayer(output, SampleRate, volume: 100, list);
        Player.OutputChanged += ReportOutput;
    }

    public TrackPlayer Player { get; }

    /// <summary>Standard output carries the replies, so it ends when nobody reads them.</summary>
    public bool NeedsReader { get; init; }

    // When the commands end, what is playing plays out.
    private bool IsOver =>
        _hasQuit
        || _interruption.Token.IsCancellationRequested
        || (_hasInputEnded && Player.State != PlayState.Playing)
        || (NeedsReader && Shell.HasReaderGone);

    public static void Complain(string program, string sentence) => Console.Error.WriteLine($"{program}: {SafeText.Of(sentence)}");

    /// <summary>Any thread may call it.</summary>
    public void Quit() => _hasQuit = true;

    /// <summary>Runs something on the player's thread and waits for it, so that no sender gets ahead of the player.</summary>
    public void Call(Action action)
    {
        var done = new TaskCompletionSource();
        Player.Post(() =>
        {
            action();
            done.SetResult();
        });
        done.Task.Wait();
    }

    /// <summary>Obeys each line on the player's thread.</summary>
    public void ObeyLines(Func<Stream> open, Action<InputLine> obey) => ReadInput(() =>
    {
        using var input = open();
        foreach (var line in InputLine.ReadAll(input))
        {
            Call(() => obey(line));
        }
    });

    /// <summary>Starts the thread that reads the commands.</summary>
    public void ReadInput(Action readAll) => new Thread(() => ReadToEnd(readAll)) { Name = "commands", IsBackground = true }.Start();

    /// <param name="tick">Called after each command or event, and often in between.</param>
    /// <returns>The exit status.</returns>
    public int Run(Action tick)
    {
        while (!IsOver)
        {
            Player.Work(Tick);
            tick();
        }

        return _interruption.Token.IsCancellationRequested ? PlayRun.InterruptedStatus : 0;
    }

    public void Dispose()
    {
        Player.Dispose();
        _interruption.Dispose();
    }

    private void ReadToEnd(Action readAll)
    {
        try
        {
            readAll();
        }
        catch (ObjectDisposedException)
        {
            // More was sent after the end.
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            Complain(_program, $"The commands cannot be read: {exception.Message}");
        }

        _hasInputEnded = true;
    }

    // Only a card is worth waiting for: a file that cannot be written stays so.
    private void ReportOutput(string? failure)
    {
        if (failure is not null && _output.Kind != OutputKind.Device)
        {
            throw CommandException.Failed($"The output {_output} does not work: {failure}.");
        }

        Complain(_program, failure is null ? $"{_output} is ready." : $"Waiting for {_output}: {failure}.");
    }
}
