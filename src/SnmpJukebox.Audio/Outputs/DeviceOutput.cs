using System.Diagnostics;
using SDL;
using static SDL.SDL3;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>A sound card, through SDL3.</summary>
/// <param name="name">Null for the system's default card.</param>
internal sealed unsafe class DeviceOutput(string? name, int sampleRate) : IAudioOutput
{
    private const int QueuedMilliseconds = 50;
    private const int BytesPerFrame = 4;
    private static readonly TimeSpan LongestStall = TimeSpan.FromSeconds(3);

    private SoundSystem? _system;
    private SDL_AudioStream* _stream;
    private bool _isResting;

    // Written by the audio thread and by SDL's.
    private volatile SDL_AudioDeviceID _device;
    private volatile bool _isGone;

    public void Open()
    {
        if (_stream is not null)
        {
            return;
        }

        _system = SoundSystem.Connect();
        var format = new SDL_AudioSpec { format = SDL_AudioFormat.SDL_AUDIO_S16LE, channels = 2, freq = sampleRate };
        _stream = SDL_OpenAudioDeviceStream(FindCard(_system), &format, null, 0);
        if (_stream is null || !SDL_ResumeAudioStreamDevice(_stream))
        {
            throw Fail(SoundSystem.Failure("the sound card does not open"));
        }

        (_device, _isGone, _isResting) = (SDL_GetAudioStreamDevice(_stream), false, true);
        SdlThread.DeviceRemoved += NoteRemoval;
    }

    public bool Write(ReadOnlySpan<short> stereo)
    {
        if (_isGone)
        {
            throw Fail(new OutputException("the sound card has gone"));
        }

        var isInTime = _isResting || SDL_GetAudioStreamQueued(_stream) > 0;
        _isResting = false;
        fixed (short* samples = stereo)
        {
            if (!SDL_PutAudioStreamData(_stream, (nint)samples, stereo.Length * sizeof(short)))
            {
                throw Fail(SoundSystem.Failure("the sound card takes no samples"));
            }
        }

        var started = Stopwatch.GetTimestamp();
        while ((SDL_GetAudioStreamQueued(_stream) / BytesPerFrame * 1000 / sampleRate) - QueuedMilliseconds is > 0 and var excess)
        {
            if (Stopwatch.GetElapsedTime(started) > LongestStall)
            {
                throw Fail(new OutputException("the sound card has stopped taking samples"));
            }

            Thread.Sleep(Math.Max(excess, 5));
        }

        return isInTime;
    }

    // If SDL resamples for the card, it holds the last few frames back until told that no more come.
    public void Rest()
    {
        _isResting = true;
        SDL_FlushAudioStream(_stream);
    }

    public void Sleep() => Dispose();

    // What is queued is the end of the last song.
    public void Dispose()
    {
        if (_stream is not null && !_isGone)
        {
            Rest();
            SpinWait.SpinUntil(() => SDL_GetAudioStreamQueued(_stream) <= 0, 4 * QueuedMilliseconds);
        }

        Close();
    }

    private void Close()
    {
        if (_stream is not null)
        {
            SdlThread.DeviceRemoved -= NoteRemoval;
            SDL_DestroyAudioStream(_stream);
            _stream = null;
        }

        _system?.Dispose();
        _system = null;
    }

    // SDL does not say which card the default is, so that is opened anew whichever goes.
    private void NoteRemoval(SDL_AudioDeviceID device) => _isGone |= name is null || device == _device;

    private SDL_AudioDeviceID FindCard(SoundSystem system)
    {
        if (name is null)
        {
            return SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK;
        }

        var exact = system.Cards.Where(card => card.Name == name).Take(1).ToList();
        var found = exact.Count > 0 ? exact : [.. system.Cards.Where(card => card.Name.Contains(name, StringComparison.OrdinalIgnoreCase))];
        return found is [var only]
            ? only.Id
            : throw Fail(new OutputException($"{(found.Count == 0 ? "no" : "more than one")} sound card matches \"{name}\"; `snmpjukebox devices` lists them"));
    }

    private OutputException Fail(OutputException exception)
    {
        Close();
        return exception;
    }
}
