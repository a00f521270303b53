using System.Diagnostics;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>A sound card, through SDL3.</summary>
/// <param name="name">Null for the system's default card.</param>
internal sealed class DeviceOutput(string? name, int sampleRate) : IAudioOutput
{
    private const int QueuedMilliseconds = 50;
    private static readonly TimeSpan LongestStall = TimeSpan.FromSeconds(3);

    private CardStream? _stream;
    private bool _isResting;

    public void Open()
    {
        if (_stream is null)
        {
            (_stream, _isResting) = (SoundSystem.Open(name, sampleRate), true);
        }
    }

    public bool Write(ReadOnlySpan<short> stereo)
    {
        var stream = _stream ?? throw new InvalidOperationException("The sound card is not open.");
        var isInTime = _isResting || stream.QueuedFrames > 0;
        _isResting = false;
        if (!stream.TryPut(stereo))
        {
            throw Fail(stream.IsGone ? new OutputException("the sound card has gone") : SdlAudio.Failure("the sound card takes no samples"));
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

    private OutputException Fail(OutputException exception)
    {
        Dispose();
        return exception;
    }
}
