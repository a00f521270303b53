using System.Runtime.InteropServices;
using SnmpJukebox.Audio.Clips;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Settings;

namespace SnmpJukebox.Doctor;

/// <summary>What the agent needs of the system: a library, a speech program and a clock.</summary>
internal static class MachineChecks
{
    private static readonly string[] LibsslNames = ["libssl.so.3", "libssl.so.1.1"];
    private static readonly DateTime BeforeThisProgram = new(2026, 1, 1, 0, 0, 0, DateTimeKind.Utc);
    private static readonly TimeSpan HarmlessLag = TimeSpan.FromMinutes(1);

    public static Finding Libssl() => LibsslNames.FirstOrDefault(name => NativeLibrary.TryLoad(name, out _)) is { } found
        ? Finding.Ok("libssl", $"{found} loads.")
        : Finding.Mend("libssl", "libssl.so.3 is missing, so the agent would abort; install the package libssl3, then run doctor again.");

    public static Finding Speech(ServeSettings settings)
    {
        var speaker = new Speaker(settings.Announcing.Speech);
        if (speaker.Obstacle is { } obstacle)
        {
            return new Finding(speaker.IsChosenButMissing ? Grade.Mend : Grade.Note, "speech", obstacle);
        }

        try
        {
            speaker.Speak("test", new ClipSamples());
            return Finding.Ok("speech", "The speech program gives audio.");
        }
        catch (Exception exception) when (exception is BadAudioException or IOException or UnauthorizedAccessException)
        {
            var cause = exception.Message.TrimEnd('.');
            return Finding.Mend("speech", $"Nothing can be spoken: {cause}; check \"speech\" under [announcements].");
        }
    }

    public static Finding Clock(string state)
    {
        const string Mend = "install systemd-timesyncd or chrony, and run `sudo timedatectl set-ntp true`";
        var now = TimeProvider.System.GetUtcNow().UtcDateTime;
        if (SystemClock.IsSynchronised())
        {
            return Finding.Ok("clock", $"It is {now:u}, and synchronised.");
        }

        if (now < BeforeThisProgram)
        {
            return Finding.Mend("clock", $"It says {now:u}, which is in the past; set it, or {Mend}.");
        }

        if (StateChecks.LastTimeStored(state) is { } last && last - now > HarmlessLag)
        {
            return Finding.Mend("clock", $"It says {now:u}, before the last time stored, {last:u}, so the schedule waits; "
                + "set it, or if it is right run `snmpjukebox schedule trust-clock`.");
        }

        var advice = OperatingSystem.IsLinux() ? $"; if the schedule matters, {Mend}" : "";
        return Finding.Note("clock", $"It is {now:u}, and not known to be synchronised{advice}.");
    }
}
