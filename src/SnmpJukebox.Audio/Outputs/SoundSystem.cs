using SDL;
using static SDL.SDL3;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>
/// Opens and closes sound cards, on the SDL thread. SDL's audio is on only while one is open,
/// because it does not connect again by itself to a sound server that has restarted.
/// </summary>
public static class SoundSystem
{
    private const int TrialRate = 48_000;

    // Used by the SDL thread alone.
    private static readonly List<CardStream> Streams = [];

    /// <summary>ALSA lists a default card even on a machine that has none, so each is tried.</summary>
    /// <exception cref="OutputException">No sound system answers.</exception>
    public static IReadOnlyList<(string Name, bool Opens)> TryCards() => WithAudio(() => Cards().ConvertAll(card => (card.Name, Opens(card.Id))));

    /// <param name="name">All or part of the card's name, or null for the default card.</param>
    internal static CardStream Open(string? name, int sampleRate) => WithAudio(
        () => TryOpen(name is null ? SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK : Find(name), sampleRate) ?? throw SdlAudio.Failure("the sound card does not open"),
        ifLate: stream => Release(stream, isStuck: !stream.Drain()));

    internal static void Close(CardStream stream, bool isStuck) => SdlThread.Post(() => Release(stream, isStuck));

    private static T WithAudio<T>(Func<T> job, Action<T>? ifLate = null) => SdlThread.Run(
        () =>
        {
            SdlAudio.TurnOn();
            try
            {
                return job();
            }
            finally
            {
                TurnOffIfUnused();
            }
        },
        ifLate);

    // SDL's PulseAudio driver cannot close a card that takes no samples until something wakes that card's thread.
    // Sound on another card does. So does turning the audio off, if the cause is a server whose death SDL missed.
    private static void Release(CardStream stream, bool isStuck)
    {
        if (!Streams.Contains(stream))
        {
            return;
        }

        if (!isStuck)
        {
            Destroy(stream);
        }
        else if (!TryDestroyWhileACardPlays(stream))
        {
            Streams.ForEach(silent => silent.Abandon());
            Streams.Clear();
        }

        TurnOffIfUnused();
    }

    private static bool TryDestroyWhileACardPlays(CardStream stuck)
    {
        List<CardStream> unwanted = [stuck];
        foreach (var trial in Cards().Select(card => TryOpen(card.Id, TrialRate)).OfType<CardStream>())
        {
            unwanted.Add(trial);
            if (trial.Drain())
            {
                unwanted.ForEach(Destroy);
                return true;
            }
        }

        return false;
    }

    private static CardStream? TryOpen(SDL_AudioDeviceID card, int sampleRate)
    {
        var stream = CardStream.TryOpen(card, sampleRate);
        if (stream is not null)
        {
            Streams.Add(stream);
        }

        return stream;
    }

    private static void Destroy(CardStream stream)
    {
        Streams.Remove(stream);
        stream.Destroy();
    }

    private static void TurnOffIfUnused()
    {
        if (Streams.Count == 0)
        {
            SdlAudio.TurnOff();
        }
    }

    private static unsafe bool Opens(SDL_AudioDeviceID card)
    {
        var opened = SDL_OpenAudioDevice(card, null);
        SDL_CloseAudioDevice(opened);
        return opened != 0;
    }

    private static SDL_AudioDeviceID Find(string name)
    {
        var cards = Cards();
        var exact = cards.Where(card => card.Name == name).Take(1).ToList();
        var found = exact.Count > 0 ? exact : cards.FindAll(card => card.Name.Contains(name, StringComparison.OrdinalIgnoreCase));
        return found is [var only]
            ? only.Id
            : throw new OutputException($"{(found.Count == 0 ? "no" : "more than one")} sound card matches \"{name}\"; `snmpjukebox devices` lists them");
    }

    private static List<(SDL_AudioDeviceID Id, string Name)> Cards()
    {
        List<(SDL_AudioDeviceID, string)> cards = [];
        using var ids = SDL_GetAudioPlaybackDevices();
        for (var i = 0; i < ids?.Count; i++)
        {
            cards.Add((ids[i], SDL_GetAudioDeviceName(ids[i]) ?? ""));
        }

        return cards;
    }
}
