using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>The switch of SDL's audio subsystem. Only the SDL thread uses it.</summary>
internal static unsafe class SdlAudio
{
    public static bool IsOn { get; private set; }

    /// <exception cref="OutputException">No sound system answers.</exception>
    public static void TurnOn()
    {
        if (IsOn)
        {
            return;
        }

        try
        {
            SilenceAlsa();
            _ = SDL_setenv_unsafe("PIPEWIRE_DEBUG", "0", 0);
            SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
            SDL_SetHint(SDL_HINT_APP_NAME, "SnmpJukebox");
            SDL_SetHint(SDL_HINT_AUDIO_DEVICE_SAMPLE_FRAMES, "1024");
            SDL_SetLogPriorities(SDL_LogPriority.SDL_LOG_PRIORITY_CRITICAL);
            IsOn = SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO) ? true : throw Failure("no sound system answers");
        }
        catch (DllNotFoundException)
        {
            throw new OutputException("SDL3, through which sound cards are reached, does not load on this system");
        }
    }

    /// <summary>SDL frees the streams that are still open.</summary>
    public static void TurnOff()
    {
        SDL_QuitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO);
        IsOn = false;
    }

    /// <summary>With the last error that SDL had on the calling thread.</summary>
    public static OutputException Failure(string what) => new($"{what} ({SDL_GetError()})");

    // Left alone, ALSA prints a screenful to standard error for each card that is not there.
    private static void SilenceAlsa()
    {
        if (OperatingSystem.IsLinux()
            && NativeLibrary.TryLoad("libasound.so.2", out var alsa)
            && NativeLibrary.TryGetExport(alsa, "snd_lib_error_set_handler", out var setHandler))
        {
            ((delegate* unmanaged<delegate* unmanaged<void>, int>)setHandler)(&IgnoreAlsaMessage);
        }
    }

    [UnmanagedCallersOnly]
    private static void IgnoreAlsaMessage()
    {
    }
}
