using System.Diagnostics;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>A sound card, through SDL3.</summary>
/// <param name="name">Null for the system's default card.</param>
internal sealed class DeviceOutput(string? name, int sampleRate) : ICardOutput
{
    private const int QueuedMilliseconds = 50;
    private static readonly TimeSpan LongestStall = TimeSpan.FromSeconds(3);

    // A sound server may bring a card of which the kernel knows nothing.
    private static readonly TimeSpan HopelessTryInterval = TimeSpan.FromSeconds(10);

    private CardStream? _stream;
    private bool _isResting;
    private (string Cause, long Time)? _lastFailure;
    private volatile PlaybackNode? _hardware;

    public PlaybackNode? Hardware => _hardware;

    public void Open()
    {
        if (_stream is not null)
        {
            return;
        }

        // Starting SDL's audio costs far more than a look at the obstacle.
        if (_lastFailure is var (cause, time)
            && Stopwatch.GetElapsedTime(time) < HopelessTryInterval
            && CardTrouble.FindObstacle() == cause)
        {
            throw new OutputException(cause);
        }

        try
        {
            _stream = SoundSystem.Open(name, sampleRate);
        }
        catch (OutputException exception)
        {
            _lastFailure = (exception.Message, Stopwatch.GetTimestamp());
            throw;
        }

        _lastFailure = null;
        _hardware = _stream.Hardware;
        _isResting = true;
    }

    public bool Write(ReadOnlySpan<short> stereo)
    {
        var stream = _stream ?? throw new InvalidOperationException("The sound card is not open.");
        var isInTime = _isResting || stream.QueuedFrames > 0;
        _isResting = false;
        if (!stream.TryPut(stereo))
        {
            return stream.IsDisplaced ? WriteAnew(stereo) : throw Fail(RefusalOf(stream));
        }

        var started = Stopwatch.GetTimestamp();
        while ((stream.QueuedFrames * 1000 / sampleRate) - QueuedMilliseconds is > 0 and var excess)
        {
            if (Stopwatch.GetElapsedTime(started) > LongestStall)
            {
                throw Fail(new OutputException("the sound card has stopped taking samples"));
            }

            Thread.Sleep(Math.Max(excess, 5));
        }

        return isInTime;
    }

    public void Rest()
    {
        _isResting = true;
        _stream?.Flush();
    }

    public void Sleep() => Dispose();

    public void Dispose()
    {
        if (_stream is not null)
        {
            SoundSystem.Close(_stream, isStuck: !_stream.Drain());
            _stream = null;
        }
    }

    private static OutputException RefusalOf(CardStream stream) =>
        stream.IsGone ? new OutputException("the sound card has gone") : SdlAudio.Failure("the sound card takes no samples");

    private bool WriteAnew(ReadOnlySpan<short> stereo)
    {
        _stream = null;
        Open();
        return Write(stereo);
    }

    private OutputException Fail(OutputException exception)
    {
        Dispose();
        return exception;
    }
}
