using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Settings;

namespace SnmpJukebox.Doctor;

/// <summary>The cards, their mixers, and each zone's way to its output.</summary>
internal static class SoundChecks
{
    private const float ChimeLevel = 0.5f;

    // Among the cards in use, one that the kernel does not show, such as a sound server's.
    private const string DefaultMixer = "default";

    /// <summary>With no agent running, each zone's card is opened here.</summary>
    public static IEnumerable<Finding> Alone(ServeSettings settings, bool playsSound)
    {
        settings.NamedCards.ToList().ForEach(SoundSystem.Reserve);
        HashSet<string> cardsInUse = [];
        var zones = settings.Zones.SelectMany(zone => CheckZone(zone, playsSound, cardsInUse)).ToList();
        return [.. Cards(), .. zones, .. Mixers(settings, cardsInUse)];
    }

    /// <summary>No card is opened, since that could keep it from the agent.</summary>
    public static IEnumerable<Finding> Beside(RunningAgent agent, ServeSettings settings, bool playsSound)
    {
        string[] zones = agent.CanBeAsked ? [.. settings.Zones.Select(zone => zone.Name)] : [];
        var findings = Cards().Concat(zones.Select(agent.HealthOf)).Concat(Mixers(settings, cardsInUse: []));
        if (!playsSound)
        {
            return findings;
        }

        return agent.CanBeAsked
            ? findings.Concat(zones.Select(agent.Chime))
            : findings.Append(Finding.Mend("sound", "The agent has the cards and cannot be asked; use `snmpjukebox say`, or stop it."));
    }

    private static bool UsesCard(ZoneSettings zone) => zone.Output is null or { Kind: OutputKind.Device };

    private static List<PlaybackNode> Hardware() => [.. LinuxCards.OfThisMachine.Nodes().DistinctBy(node => node.CardIndex)];

    // Whether a lack of cards is a fault is for each zone to say: it may have a sound server, or a pipe.
    private static IEnumerable<Finding> Cards()
    {
        if (CardTrouble.FindObstacle() is { } obstacle)
        {
            return [Finding.Note("cards", $"ALSA has no card for you: {obstacle}.")];
        }

        return Hardware().Select(card =>
            Finding.Ok("cards", $"Card {card.CardIndex} is {LinuxCards.OfThisMachine.NameOf(card)} ({card.CardId})."));
    }

    private static IEnumerable<Finding> Mixers(ServeSettings settings, HashSet<string> cardsInUse)
    {
        if (!settings.Zones.Any(UsesCard))
        {
            return [];
        }

        var cards = Hardware();
        if (cards is [])
        {
            return [Mixer(cardId: null, isInUse: CardTrouble.MayUseAlsa)];
        }

        var isOnlyWay = cards is [{ Device: 0 }] && CardTrouble.MayUseAlsa && !cardsInUse.Contains(DefaultMixer);
        var mixers = cards.Select(card => Mixer(card.CardId, isInUse: isOnlyWay || cardsInUse.Contains(card.CardId)));
        return cardsInUse.Contains(DefaultMixer) ? mixers.Append(Mixer(cardId: null, isInUse: CardTrouble.MayUseAlsa)) : mixers;
    }

    private static Finding Mixer(string? cardId, bool isInUse)
    {
        var name = cardId ?? DefaultMixer;
        if (AlsaMixer.Read(cardId) is not { } controls)
        {
            return Finding.Note("mixer", $"{name}: No mixer can be read, so a muted one would not be seen.");
        }

        var grade = isInUse ? Grade.Mend : Grade.Note;
        return MixerControl.DescribeSilence(controls, cardId) is { } silence
            ? new Finding(grade, "mixer", $"{name}: {silence}, then `sudo alsactl store` (both are in alsa-utils).")
            : Finding.Ok("mixer", $"{name}: No main control is muted or at zero.");
    }

    private static List<Finding> CheckZone(ZoneSettings zone, bool playsSound, HashSet<string> cardsInUse)
    {
        if (!UsesCard(zone))
        {
            return [CheckFile(zone, playsSound)];
        }

        var chime = BuiltInMessages.Compose(BuiltInMessages.Chime);
        using var card = new DeviceOutput(zone.Output?.Target, chime.SampleRate);
        try
        {
            card.Open();
            if (card.Hardware is { Device: 0 } hardware)
            {
                cardsInUse.Add(hardware.CardId);
            }
            else if (card.Hardware is null)
            {
                cardsInUse.Add(DefaultMixer);
            }

            var opens = Finding.Ok("zone", $"{zone.Name}: Its card opens{(card.Hardware is { } node ? $", as {node.Path}" : "")}.");
            if (!playsSound)
            {
                return [opens];
            }

            Play(card, chime.Samples, ChimeLevel * zone.Setup.MaxVolume / 100);
            return [opens, Finding.Ok("sound", $"{zone.Name}: Its card has taken a chime.")];
        }
        catch (OutputException exception)
        {
            return [Finding.Mend("zone", $"{zone.Name}: Nothing would be heard: {exception.Message}.")];
        }
    }

    // Opening it would empty it.
    private static Finding CheckFile(ZoneSettings zone, bool playsSound)
    {
        if (zone.Output?.FilePath is { } path && Path.GetDirectoryName(Path.GetFullPath(path)) is { } folder && !Directory.Exists(folder))
        {
            return Finding.Mend("zone", $"{zone.Name}: The folder of its output {path} does not exist; make it.");
        }

        return playsSound
            ? Finding.Note("zone", $"{zone.Name}: Its output {zone.Output} is no card, so only a running agent can play the test there.")
            : Finding.Ok("zone", $"{zone.Name}: Its output {zone.Output} needs no card.");
    }

    private static void Play(DeviceOutput card, ReadOnlySpan<float> mono, float level)
    {
        var stereo = new short[2 * mono.Length];
        for (var sample = 0; sample < stereo.Length; sample++)
        {
            stereo[sample] = (short)(mono[sample / 2] * level * short.MaxValue);
        }

        foreach (var block in stereo.Chunk(1024))
        {
            card.Write(block);
        }
    }
}
