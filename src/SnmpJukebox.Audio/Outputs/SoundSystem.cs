using System.Collections.Concurrent;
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

    private static readonly ConcurrentQueue<string> ReservedNames = [];

    // Used by the SDL thread alone.
    private static readonly List<CardStream> Streams = [];
    private static HashSet<(string Path, DateTime Since)> s_knownArrivals = [];

    /// <summary>ALSA lists a default card even on a machine that has none, so each is tried.</summary>
    /// <exception cref="OutputException">No sound system answers.</exception>
    public static IReadOnlyList<(string Name, bool Opens)> TryCards() =>
        [.. TryCardsForCauses().Select(card => (card.Name, card.Failure is null))];

    /// <summary>The same, with a clause on why each card does not open, or null.</summary>
    internal static List<(string Name, string? Failure)> TryCardsForCauses() => WithAudio(() =>
    {
        _ = FindDefault();
        return Cards().ConvertAll(card => (card.Name, FailureOf(card.Id)));
    });

    /// <param name="name">All or part of the card's name, or null for the default card.</param>
    internal static CardStream Open(string? name, int sampleRate) =>
        WithAudio(() => OpenOrLookAgain(name, sampleRate), ifLate: stream => Release(stream, isStuck: !stream.Drain()));

    /// <summary>Keeps the card of that name from taking the place of a missing default card.</summary>
    internal static void Reserve(string name) => ReservedNames.Enqueue(name);

    internal static void Close(CardStream stream, bool isStuck) => SdlThread.Post(() => Release(stream, isStuck));

    private static T WithAudio<T>(Func<T> job, Action<T>? ifLate = null) => SdlThread.Run(
        () =>
        {
            TurnOn();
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

    private static void TurnOn()
    {
        if (!SdlAudio.IsOn)
        {
            s_knownArrivals = LinuxCards.OfThisMachine.Arrivals();
            SdlAudio.TurnOn();
        }
    }

    // While another card keeps the audio on, SDL's ALSA driver may miss a new card, and never revives a default that it has lost.
    private static CardStream OpenOrLookAgain(string? name, int sampleRate)
    {
        try
        {
            return OpenKnown(name, sampleRate);
        }
        catch (OutputException) when (SdlAudio.IsOnAlsa && !LinuxCards.OfThisMachine.Arrivals().IsSubsetOf(s_knownArrivals))
        {
            Streams.ForEach(stream => stream.Displace());
            Streams.Clear();
            SdlAudio.TurnOff();
            TurnOn();
            return OpenKnown(name, sampleRate);
        }
    }

    private static CardStream OpenKnown(string? name, int sampleRate)
    {
        var card = name is null ? FindDefault() : Find(name);
        var sharer = Streams.Find(other => other.Card == card);
        var openBefore = LinuxCards.OfThisMachine.OpenNodes();
        var stream = TryOpen(card, sampleRate) ?? throw SdlAudio.OpeningFailure("the sound card does not open");

        // ALSA's configuration can lead anywhere, but the kernel knows which device has been opened.
        var opened = LinuxCards.OfThisMachine.OpenNodes().Except(openBefore);
        stream.Hardware = opened.Select(each => each.Node).FirstOrDefault() ?? sharer?.Hardware;
        return stream;
    }

    private static SDL_AudioDeviceID FindDefault()
    {
        SDL_ResetHint(SDL_HINT_AUDIO_ALSA_DEFAULT_PLAYBACK_DEVICE);
        var maySubstitute = SdlAudio.IsOnAlsa && !DefaultCard.IsChosen;
        var substitute = maySubstitute ? DefaultCard.FindSubstitute(LinuxCards.OfThisMachine.Nodes(), IsReserved) : null;

        // A package may have given ALSA a default that needs no card 0.
        if (substitute is not null && FailureOf(SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK) is not null)
        {
            SDL_SetHint(SDL_HINT_AUDIO_ALSA_DEFAULT_PLAYBACK_DEVICE, $"default:CARD={substitute.CardId}");
        }

        return SDL_AUDIO_DEVICE_DEFAULT_PLAYBACK;
    }

    private static bool IsReserved(PlaybackNode node)
    {
        var prefix = LinuxCards.OfThisMachine.NameOf(node);
        var ownNames = Cards().Select(card => card.Name).Where(name => name.StartsWith(prefix, StringComparison.Ordinal));
        return ownNames.Any(own => ReservedNames.Any(reserved => own.Contains(reserved, StringComparison.OrdinalIgnoreCase)));
    }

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

    private static unsafe string? FailureOf(SDL_AudioDeviceID card)
    {
        var opened = SDL_OpenAudioDevice(card, null);
        if (opened == 0)
        {
            return SdlAudio.OpeningFailure("the sound card does not open").Message;
        }

        SDL_CloseAudioDevice(opened);
        return null;
    }

    private static SDL_AudioDeviceID Find(string name)
    {
        var cards = Cards();
        var exact = cards.Where(card => card.Name == name).Take(1).ToList();
        var found = exact.Count > 0 ? exact : cards.FindAll(card => card.Name.Contains(name, StringComparison.OrdinalIgnoreCase));
        if (found is [] && SdlAudio.IsOnAlsa && CardTrouble.FindObstacle() is { } obstacle)
        {
            throw new OutputException(obstacle);
        }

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
