using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>The switch of SDL's audio subsystem. Only the SDL thread uses it.</summary>
internal static unsafe class SdlAudio
{
    public static bool IsOn { get; private set; }

    public static bool IsOnAlsa => IsOn && SDL_GetCurrentAudioDriver() == "alsa";

    /// <exception cref="OutputException">No sound system answers.</exception>
    public static void TurnOn()
    {
        if (IsOn)
        {
            return;
        }

        try
        {
            AlsaLibrary.ForgetConfiguration();
            SilenceJack();
            _ = SDL_setenv_unsafe("PIPEWIRE_DEBUG", "0", 0);
            SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
            SDL_SetHint(SDL_HINT_APP_NAME, "SnmpJukebox");
            SDL_SetHint(SDL_HINT_AUDIO_DEVICE_SAMPLE_FRAMES, "1024");
            SDL_SetLogPriorities(SDL_LogPriority.SDL_LOG_PRIORITY_CRITICAL);
            IsOn = SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO) ? true : throw OpeningFailure("no sound system answers");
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

    /// <summary>The same for a failure to open, but with the real cause where that can be found.</summary>
    public static OutputException OpeningFailure(string what)
    {
        var error = SDL_GetError() ?? "";
        var cause = IsOnAlsa || !IsOn ? CardTrouble.Explain(error) : null;
        return new OutputException(cause ?? $"{what} ({error})");
    }

    // SDL comes to JACK only where it has no ALSA. Its library then prints several lines for a server that is not there.
    private static void SilenceJack()
    {
        var isAlsaFirst = CardTrouble.MayUseAlsa && AlsaLibrary.TryLoad();
        if (OperatingSystem.IsLinux()
            && !isAlsaFirst
            && NativeLibrary.TryLoad("libjack.so.0", out var jack)
            && NativeLibrary.TryGetExport(jack, "jack_set_error_function", out var setHandler))
        {
            ((delegate* unmanaged<delegate* unmanaged<void>, void>)setHandler)(&IgnoreMessage);
        }
    }

    [UnmanagedCallersOnly]
    private static void IgnoreMessage()
    {
    }
}
