using SnmpJukebox.LocalPlayer.Controlling;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer.Auplayer;

/// <summary>What auplayer prints: lines for a program with -p, words for a person with -v, and otherwise only answers.</summary>
internal sealed class AuplayerReport(bool isForProgram, bool isVerbose)
{
    public const string Program = "auplayer";

    public bool IsForProgram => isForProgram;

    public bool IsVerbose { get; set; } = isVerbose;

    public bool HasFailed { get; private set; }

    public static void Refuse(string sentence) => PlayerSession.Complain(Program, sentence);

    /// <summary>For what was to play and does not. It shows in the exit status.</summary>
    public void Fail(string sentence)
    {
        HasFailed = true;
        Refuse(sentence);
    }

    public void Appended(Track track) => Tell($"+ {track.Name}", $"Appended {track.Name}");

    public void Removed(Track track) => Tell($"- {track.Name}", $"Removed {track.Name}");

    public void Playing(Track track) => Tell($"@ {track.Name}", $"Playing {track.Name}");

    public void Paused(bool isOn) => Tell(isOn ? "!pause" : "!unpause", isOn ? "Paused" : "Resumed");

    public void Looping(bool isOn) => Tell(isOn ? "!loop" : "!unloop", isOn ? "Looping" : "Not looping");

    public void Position(TimeSpan position, TimeSpan length) => Tell($": {Times(position, length)}", $"At {Times(position, length)}");

    public void Answer(Track track, TimeSpan position, TimeSpan length)
    {
        if (!isForProgram)
        {
            Console.WriteLine(SafeText.Of($"{track.Name} {Times(position, length)}"));
            return;
        }

        Playing(track);
        Position(position, length);
    }

    private static string Times(TimeSpan position, TimeSpan length) => $"{Time(position)}/{(length > TimeSpan.Zero ? Time(length) : "")}";

    private static string Time(TimeSpan time) => $"{(long)time.TotalHours}:{time.Minutes:00}:{time.Seconds:00}.{time.Milliseconds / 10:00}";

    private void Tell(string forProgram, string forPerson)
    {
        if (isForProgram || IsVerbose)
        {
            Console.WriteLine(SafeText.Of(isForProgram ? forProgram : forPerson));
        }
    }
}
