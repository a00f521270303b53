using System.Diagnostics;
using System.Text;
using SnmpJukebox.Controllers.Common;
using SnmpJukebox.Core.Browsing;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>One panel's conversation. It reads no more until it has written, so a panel that is slow holds up only itself.</summary>
internal sealed class Session(Controller controller, IWire wire, PanelLog log)
{
    public const string NotAdmitted = "its address is not in \"from\"";

    private const int WriteSize = 1024;

    private readonly Interpreter _interpreter = new(new Panel(controller, () => wire.Actor));
    private readonly LineSplitter _splitter = new();

    // It stands still while we answer, so that our own delay does not use up the time for a line.
    private readonly Stopwatch _listening = new();
    private volatile TaskCompletionSource _changed = new();
    private Catalogue? _prepared;

    /// <summary>Ends when the panel goes or is dropped, or when it is stopped.</summary>
    /// <returns>A clause on why it was dropped, if it was.</returns>
    /// <exception cref="IOException">The wire has failed.</exception>
    public async Task<string?> RunAsync(CancellationToken stop)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(stop);
        controller.Jukebox.Changed += Wake;
        try
        {
            return await ConverseAsync(ending.Token);
        }
        catch (OperationCanceledException)
        {
            return stop.IsCancellationRequested ? null : "it does not read its replies";
        }
        finally
        {
            controller.Jukebox.Changed -= Wake;
            await ending.CancelAsync();
        }
    }

    private void Wake(JukeboxState state) => _changed.TrySetResult();

    private async Task<string?> ConverseAsync(CancellationToken stop)
    {
        var buffer = new byte[LineSplitter.LongestLine];
        var reading = wire.ReadAsync(buffer, stop);
        while (wire.IsAdmitted)
        {
            // Made before the state is read, so that no change falls between the two.
            _changed = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            Interlocked.MemoryBarrier();
            PrepareLists();
            await SendAsync(_interpreter.Feedback.Changes(), stop);
            await WaitAsync(reading, stop);
            if (!reading.IsCompleted)
            {
                continue;
            }

            var count = await reading;
            if (count == 0)
            {
                return null;
            }

            if (await AnswerAsync(_splitter.Take(buffer.AsSpan(0, count), _listening.Elapsed), stop) is { } offence)
            {
                return offence;
            }

            reading = wire.ReadAsync(buffer, stop);
        }

        return NotAdmitted;
    }

    private async Task WaitAsync(Task reading, CancellationToken stop)
    {
        using var over = CancellationTokenSource.CreateLinkedTokenSource(stop);
        _listening.Start();
        await Task.WhenAny(reading, _changed.Task, Task.Delay(_interpreter.Feedback.NextTick, over.Token));
        _listening.Stop();
        over.Cancel();
        stop.ThrowIfCancellationRequested();
    }

    // Sorts a new catalogue ahead of the first tap.
    private void PrepareLists()
    {
        var catalogue = controller.Jukebox.State.Catalogue;
        if (catalogue != _prepared && controller.Jukebox.FirstScan.IsCompleted)
        {
            _prepared = catalogue;
            _ = Task.Run(BrowseIndex.Of(catalogue).PrepareGroups);
        }
    }

    // A clause if the panel is to be dropped.
    private async Task<string?> AnswerAsync(List<string?> lines, CancellationToken stop)
    {
        foreach (var line in lines)
        {
            stop.ThrowIfCancellationRequested();
            if (wire.CanHangUp && OffenceIn(line) is { } offence)
            {
                return offence;
            }

            await SendAsync(Answer(line) + _interpreter.Feedback.Changes(), stop);
        }

        return null;
    }

    private string? OffenceIn(string? line) => line switch
    {
        _ when !wire.IsAdmitted => NotAdmitted,
        null => $"it sent a line of more than {LineSplitter.LongestLine} bytes",
        _ when Command.IsHttp(line) => "it sent an HTTP request",
        _ => null,
    };

    private string Answer(string? line)
    {
        try
        {
            return _interpreter.Answer(line ?? throw new RefusedException("The line is too long."));
        }
        catch (RefusedException refusal)
        {
            log.Ignored(wire.Actor.Description, line ?? "...", refusal.Message);
            return "";
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // A fault of ours must not end the conversation, least of all the music.
            log.Failed(wire.Actor.Description, exception);
            return "";
        }
    }

    private async Task SendAsync(string messages, CancellationToken stop)
    {
        var bytes = Encoding.UTF8.GetBytes(messages);
        for (var sent = 0; sent < bytes.Length; sent += WriteSize)
        {
            using var patience = CancellationTokenSource.CreateLinkedTokenSource(stop);
            patience.CancelAfter(wire.LongestWrite);
            await wire.WriteAsync(bytes.AsMemory(sent, Math.Min(WriteSize, bytes.Length - sent)), patience.Token);
        }
    }
}
