using System.Runtime.InteropServices;
using SDL;
using static SDL.SDL3;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>SDL's audio subsystem, held for as long as this lives. SDL counts its holders.</summary>
public sealed unsafe class SoundSystem : IDisposable
{
    private SoundSystem()
    {
    }

    /// <summary>ALSA lists a default card even on a machine that has none, so each is tried.</summary>
    public IEnumerable<(string Name, bool Opens)> TryCards() => Cards.Select(card => (card.Name, Opens(card.Id)));

    internal IReadOnlyList<(SDL_AudioDeviceID Id, string Name)> Cards { get; } = ListCards();

    /// <exception cref="OutputException">No sound system answers.</exception>
    public static SoundSystem Connect()
    {
        try
        {
            return SdlThread.Run(() =>
            {
                SilenceAlsa();
                _ = SDL_setenv_unsafe("PIPEWIRE_DEBUG", "0", 0);
                SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
                SDL_SetHint(SDL_HINT_APP_NAME, "SnmpJukebox");
                SDL_SetHint(SDL_HINT_AUDIO_DEVICE_SAMPLE_FRAMES, "1024");
                SDL_SetLogPriorities(SDL_LogPriority.SDL_LOG_PRIORITY_CRITICAL);
                return SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO) ? new SoundSystem() : throw Failure("no sound system answers");
            });
        }
        catch (DllNotFoundException)
        {
            throw new OutputException("SDL3, through which sound cards are reached, does not load on this system");
        }
    }

    public void Dispose() => SdlThread.Run(() =>
    {
        SDL_QuitSubSystem(SDL_InitFlags.SDL_INIT_AUDIO);
        return true;
    });

    internal static OutputException Failure(string what) => new($"{what} ({SDL_GetError()})");

    private static bool Opens(SDL_AudioDeviceID card)
    {
        var opened = SDL_OpenAudioDevice(card, null);
        SDL_CloseAudioDevice(opened);
        return opened != 0;
    }

    private static List<(SDL_AudioDeviceID, string)> ListCards()
    {
        List<(SDL_AudioDeviceID, string)> cards = [];
        using var ids = SDL_GetAudioPlaybackDevices();
        for (var i = 0; i < ids?.Count; i++)
        {
            cards.Add((ids[i], SDL_GetAudioDeviceName(ids[i]) ?? ""));
        }

        return cards;
    }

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
