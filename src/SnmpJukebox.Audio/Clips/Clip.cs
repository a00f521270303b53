using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Clips;

/// <summary>
/// A short sound that several players may want at once. It is made when the first of them opens it, so they all start on
/// the same samples, and forgotten when the last lets go.
/// </summary>
/// <param name="make">Runs on a thread of its own. Whatever it throws is the clip's failure.</param>
internal sealed class Clip(Action<ClipSamples> make)
{
    private readonly Lock _gate = new();
    private ClipSamples? _samples;
    private int _users;

    /// <summary>Never waits for the sound.</summary>
    public ClipSamples Open()
    {
        lock (_gate)
        {
            _users++;
            return _samples ??= StartMaking();
        }
    }

    public void Close()
    {
        lock (_gate)
        {
            _users--;
            if (_users == 0)
            {
                _samples?.Abandon();
                _samples = null;
            }
        }
    }

    private ClipSamples StartMaking()
    {
        var samples = new ClipSamples();
        new Thread(() => Make(samples)) { Name = "clip", IsBackground = true }.Start();
        return samples;
    }

    private void Make(ClipSamples samples)
    {
        try
        {
            make(samples);
            samples.Complete(failure: null);
        }
        catch (Exception exception)
        {
            samples.Complete(BadAudioException.ReasonFor(exception));
        }
    }
}
