using SnmpJukebox.Settings;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Doctor;

/// <summary>The checks, in order. Each runs only when its finding is asked for, so that lines appear as they are known.</summary>
internal static class Examination
{
    /// <param name="config">Null for the defaults of `serve`.</param>
    public static IEnumerable<Finding> Of(string? config, bool playsSound)
    {
        // Reading the settings may take a hash, which aborts the program if the library is missing.
        if (OperatingSystem.IsLinux())
        {
            var libssl = MachineChecks.Libssl();
            yield return libssl;
            if (libssl.Grade == Grade.Mend)
            {
                yield break;
            }
        }

        var whole = TryLoad(config, needsMusic: true, out var errors);
        foreach (var error in errors)
        {
            yield return Finding.Mend("settings", error);
        }

        // A missing music folder need not hide the rest.
        if ((whole ?? TryLoad(config, needsMusic: false, out _)) is not { } settings)
        {
            yield return Finding.Note("settings", "The other checks need the settings; mend those, or use sudo if they are closed to you.");
            yield break;
        }

        if (whole is not null)
        {
            yield return Finding.Ok("settings", config is null ? "There is no file, so the defaults hold." : $"{config} is valid.");
        }

        foreach (var finding in CheckWith(settings, config, playsSound))
        {
            yield return finding;
        }
    }

    private static IEnumerable<Finding> CheckWith(ServeSettings settings, string? config, bool playsSound)
    {
        var agent = RunningAgent.Find(settings);
        var user = ServiceUser.Find(settings.State, config);
        Func<IEnumerable<Finding>>[] checks =
        [
            () => settings.Warnings.Select(warning => Finding.Note("settings", warning)),
            () => [agent?.Describe() ?? RunningAgent.DescribeAbsence(config)],
            () => FolderChecks.Of(settings, config, user),
            () => PortChecks.Of(settings, isAgentRunning: agent is not null),
            () => agent is null ? SoundChecks.Alone(settings, playsSound) : SoundChecks.Beside(agent, settings, playsSound),
            () => [MachineChecks.Speech(settings), MachineChecks.Clock(settings.State)],
            () => [StateChecks.Database(settings.State, user), StateChecks.Disk(settings.State)],
        ];
        foreach (var finding in checks.SelectMany(check => check()))
        {
            yield return finding;
        }
    }

    private static ServeSettings? TryLoad(string? config, bool needsMusic, out IReadOnlyList<string> errors)
    {
        try
        {
            errors = [];
            return new ServeFlags { Config = config }.Load(needsMusic);
        }
        catch (CommandException exception)
        {
            errors = exception.Sentences;
            return null;
        }
    }
}
