namespace SnmpJukebox.Audio.Outputs;

/// <summary>ALSA's default is card 0, even when there is none: a USB card that is plugged in again may get a higher index.</summary>
internal static class DefaultCard
{
    private static readonly string[] ChoosingVariables =
        ["ALSA_CARD", "ALSA_PCM_CARD", "ALSA_CONFIG_PATH", "SDL_AUDIO_ALSA_DEFAULT_DEVICE"];

    /// <summary>Someone has told ALSA what the default is, so no other card may take its place.</summary>
    public static bool IsChosen => File.Exists("/etc/asound.conf")
        || File.Exists(Path.Join(Environment.GetEnvironmentVariable("HOME"), ".asoundrc"))
        || ChoosingVariables.Any(name => Environment.GetEnvironmentVariable(name) is not null);

    /// <summary>The first card that may play in the place of a missing card 0, or null.</summary>
    /// <param name="isTaken">Whether another output names that card, and so has it in another room.</param>
    public static PlaybackNode? FindSubstitute(IEnumerable<PlaybackNode> nodes, Predicate<PlaybackNode> isTaken)
    {
        var firstDevices = nodes.Where(node => node.Device == 0).ToList();
        return firstDevices.Exists(node => node.CardIndex == 0) ? null : firstDevices.Find(node => !isTaken(node));
    }
}
