namespace SnmpJukebox.Audio.Outputs;

/// <summary>Finds why a card does not open. SDL tells only of the last sound system that it tried, which is seldom the one meant.</summary>
internal static class CardTrouble
{
    private const string NoLibrary =
        $"the library {AlsaLibrary.FileName} is missing; install the package libasound2 (alsa-lib on some systems)";

    /// <summary>False where SDL has been told to use another sound system.</summary>
    public static bool MayUseAlsa => OperatingSystem.IsLinux()
        && (Environment.GetEnvironmentVariable("SDL_AUDIO_DRIVER") is not [_, ..] drivers
            || drivers.Contains("alsa", StringComparison.OrdinalIgnoreCase));

    /// <summary>Why ALSA can open no card at all, with the mend, or null. It is cheap enough to ask every second.</summary>
    public static string? FindObstacle()
    {
        if (!MayUseAlsa)
        {
            return null;
        }

        return AlsaLibrary.TryLoad() ? LinuxCards.OfThisMachine.FindObstacle() : NoLibrary;
    }

    /// <summary>The real cause of a failure of ALSA, or of one to find any sound system. Null if SDL's words must do.</summary>
    public static string? Explain(string sdlError) => MayUseAlsa && sdlError.Contains("resource busy", StringComparison.Ordinal)
        ? LinuxCards.OfThisMachine.DescribeBusy()
        : FindObstacle();
}
