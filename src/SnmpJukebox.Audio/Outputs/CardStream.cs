using SDL;
using static SDL.SDL3;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>An SDL stream of 16-bit stereo to a card. The SDL thread may take it from its user at any time; it then acts as gone.</summary>
internal sealed unsafe class CardStream
{
    private const int BytesPerFrame = 4;
    private static readonly TimeSpan LongestDrain = TimeSpan.FromMilliseconds(500);

    private readonly Lock _lock = new();
    private readonly SDL_AudioDeviceID _device;
    private SDL_AudioStream* _stream;
    private volatile bool _isGone;
    private volatile bool _isDisplaced;

    private CardStream(SDL_AudioStream* stream, SDL_AudioDeviceID card)
    {
        _stream = stream;
        _device = SDL_GetAudioStreamDevice(stream);
        Card = card;
        SdlThread.DeviceRemoved += NoteRemoval;
    }

    public SDL_AudioDeviceID Card { get; }

    /// <summary>Null unless this process itself has the kernel's device open.</summary>
    public PlaybackNode? Hardware { get; set; }

    public bool IsGone => _isGone;

    /// <summary>It has gone through no fault of its card, which can be opened again at once.</summary>
    public bool IsDisplaced => _isDisplaced;

    public int QueuedFrames
    {
        get
        {
            lock (_lock)
            {
                return _stream is null ? 0 : SDL_GetAudioStreamQueued(_stream) / BytesPerFrame;
            }
        }
    }

    /// <summary>Null if the card does not open; SDL's error then says why.</summary>
    public static CardStream? TryOpen(SDL_AudioDeviceID card, int sampleRate)
    {
        var format = new SDL_AudioSpec { format = SDL_AudioFormat.SDL_AUDIO_S16LE, channels = 2, freq = sampleRate };
        var stream = SDL_OpenAudioDeviceStream(card, &format, null, 0);
        if (stream is null)
        {
            return null;
        }

        // This fails only for a card that has just gone, which an event then tells.
        SDL_ResumeAudioStreamDevice(stream);
        return new CardStream(stream, card);
    }

    public bool TryPut(ReadOnlySpan<short> stereo)
    {
        lock (_lock)
        {
            fixed (short* samples = stereo)
            {
                return !_isGone && SDL_PutAudioStreamData(_stream, (nint)samples, stereo.Length * sizeof(short));
            }
        }
    }

    /// <summary>If SDL resamples for the card, it holds the last few frames back until told that no more come.</summary>
    public void Flush()
    {
        lock (_lock)
        {
            if (_stream is not null)
            {
                SDL_FlushAudioStream(_stream);
            }
        }
    }

    /// <summary>Lets what is queued play out. False if the card takes no samples.</summary>
    public bool Drain()
    {
        // Silence, so that an empty stream shows it too.
        TryPut(new short[64]);
        Flush();
        return SpinWait.SpinUntil(() => QueuedFrames <= 0, LongestDrain);
    }

    public void Destroy() => SDL_DestroyAudioStream(Take());

    /// <summary>Ends all use of the stream, and leaves it for <see cref="SdlAudio.TurnOff"/> to free.</summary>
    public void Abandon() => Take();

    public void Displace()
    {
        _isDisplaced = true;
        Abandon();
    }

    private SDL_AudioStream* Take()
    {
        lock (_lock)
        {
            SdlThread.DeviceRemoved -= NoteRemoval;
            var stream = _stream;
            _stream = null;
            _isGone = true;
            return stream;
        }
    }

    // SDL does not say which card the default is, so that is opened anew whichever goes.
    private void NoteRemoval(SDL_AudioDeviceID device) => _isGone |= Card == SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK || device == _device;
}
