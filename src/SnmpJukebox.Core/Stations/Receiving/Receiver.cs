using SnmpJukebox.Audio.Decoders.Arriving;
using SnmpJukebox.Audio.Live;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>Called on the receiver's thread.</summary>
internal interface IReceiverObserver
{
    /// <summary>A connection has begun to give audio.</summary>
    void Connected();

    /// <summary>A connection could not be made, or is lost.</summary>
    /// <param name="reason">A clause with no secret in it.</param>
    /// <param name="haveAllFailed">Each URL has failed since audio last came.</param>
    void Failed(string reason, bool haveAllFailed);
}

/// <summary>Keeps a buffer filled from a station's URLs, on a thread of its own, until it is disposed.</summary>
internal sealed class Receiver : IDisposable
{
    private readonly StreamOpener[] _openers;
    private readonly LiveBuffer _buffer;
    private readonly IReceiverObserver _observer;
    private readonly TimeProvider _time;
    private readonly ReceivingLimits _limits;
    private readonly Action<string> _setTitle;
    private readonly CancellationTokenSource _stopping = new();

    // The receiver's thread alone uses these.
    private StreamOpener? _lastHeard;
    private long? _firstAudioAt;

    // Whether the present connection has given a title. Any thread sets it.
    private volatile bool _hasTitle;

    public Receiver(IReadOnlyList<Uri> urls, LiveBuffer buffer, IReceiverObserver observer, TimeProvider time)
        : this(urls, buffer, observer, time, ReceivingLimits.Default)
    {
    }

    public Receiver(IReadOnlyList<Uri> urls, LiveBuffer buffer, IReceiverObserver observer, TimeProvider time, ReceivingLimits limits)
    {
        ArgumentOutOfRangeException.ThrowIfZero(urls.Count);
        _openers = [.. urls.Select(url => new StreamOpener(url, NoteTitle, limits, time))];
        _buffer = buffer;
        _observer = observer;
        _time = time;
        _limits = limits;
        _setTitle = StreamOpener.CleanChanges(buffer.SetTitle);
        new Thread(Run) { Name = "station", IsBackground = true }.Start();
    }

    /// <summary>It does not wait.</summary>
    public void Dispose() => _stopping.Cancel();

    private void Run()
    {
        var backoff = new Backoff(_openers.Length);
        var failuresSinceAudio = 0;
        for (var turn = 0; !_stopping.IsCancellationRequested; turn = (turn + 1) % _openers.Length)
        {
            var reason = Listen(_openers[turn]);
            if (_stopping.IsCancellationRequested)
            {
                return;
            }

            failuresSinceAudio = _firstAudioAt is null ? failuresSinceAudio + 1 : 0;
            var timeWithAudio = _firstAudioAt is { } since ? _time.GetElapsedTime(since) : TimeSpan.Zero;
            var wait = Task.Delay(backoff.WaitAfter(timeWithAudio), _time, _stopping.Token);
            _observer.Failed(reason, haveAllFailed: failuresSinceAudio >= _openers.Length);
            wait.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }

    /// <returns>Why it ended.</returns>
    private string Listen(StreamOpener opener)
    {
        _firstAudioAt = null;
        _hasTitle = false;
        var hasOpened = false;
        using var connection = CancellationTokenSource.CreateLinkedTokenSource(_stopping.Token);
        try
        {
            using var bytes = Open(opener, connection.Token);
            hasOpened = true;
            Decode(opener, bytes, connection);
            return "the stream has ended";
        }
        catch (Exception failure)
        {
            // Whatever a server's bytes bring about, the station is tried again.
            return connection.IsCancellationRequested ? "the server sends too little audio" : StreamException.ReasonFor(failure);
        }
        finally
        {
            connection.Cancel();
            if (hasOpened && _firstAudioAt is null)
            {
                opener.PassOverEntry();
            }
        }
    }

    private AudioBytes Open(StreamOpener opener, CancellationToken connection)
    {
        var fetcher = new Fetcher(_limits, connection);
        var bytes = opener.OpenAsync(fetcher, _limits.Opening, connection).GetAwaiter().GetResult();
        return bytes is DirectStream direct
            ? new ResumingStream(direct, cancel => opener.OpenAsync(fetcher, _limits.Reopening, cancel), _limits, _time)
            : bytes;
    }

    private void Decode(StreamOpener opener, AudioBytes bytes, CancellationTokenSource connection)
    {
        var watchdog = new AudioWatchdog(_limits.Patience + bytes.LongestPause, connection);
        var firstFrame = _buffer.Written;
        do
        {
            using var audio = new ArrivingAudio(new BoundStream(bytes, connection.Token), NoteTitle);
            while (watchdog.TryRead(audio, out var block))
            {
                connection.Token.ThrowIfCancellationRequested();
                ReportAudio(opener, (bytes as ResumingStream)?.TakeLoss());
                _buffer.Write(block);
                GiveWayIfSilentSince(firstFrame);
            }
        }
        while (bytes.TryBeginNextPart());
    }

    // A studio that has gone dead may keep its connection for good, while the next URL has sound.
    private void GiveWayIfSilentSince(long firstFrame)
    {
        var silentFrames = _buffer.Written - Math.Max(firstFrame, _buffer.SoundEnd);
        if (_openers.Length > 1 && silentFrames >= LiveFeed.MostSilentSeconds * _buffer.SampleRate)
        {
            throw new StreamException("it carries only silence");
        }
    }

    /// <param name="loss">Why the connection had to be replaced since the last audio, if it had.</param>
    private void ReportAudio(StreamOpener opener, string? loss)
    {
        if (loss is not null)
        {
            _observer.Failed(loss, haveAllFailed: false);
        }
        else if (_firstAudioAt is not null)
        {
            return;
        }

        // A backup that sends no titles must not go on under the last title of another URL.
        if (opener != _lastHeard && !_hasTitle)
        {
            _setTitle("");
        }

        _lastHeard = opener;
        _firstAudioAt ??= _time.GetTimestamp();
        _observer.Connected();
    }

    private void NoteTitle(string title)
    {
        _hasTitle = true;
        _setTitle(title);
    }
}
