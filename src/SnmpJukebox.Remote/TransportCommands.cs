using System.CommandLine;
using System.Diagnostics;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>The remote commands that start, stop and move through the music.</summary>
internal static class TransportCommands
{
    // The music fades for 250 ms before an interruption begins.
    private static readonly TimeSpan LongestLeadIn = TimeSpan.FromMilliseconds(600);
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(50);

    private static readonly Option<bool> Clear = Options.Flag("--clear", "Empty the queue too, and stay stopped whatever autoplay does.");

    public static IEnumerable<Command> All =>
    [
        new RemoteCommand("pause", "Pause.", call => SetState(call, JbPlayState.Paused)),
        new RemoteCommand("resume", "Go on after a pause or a stop.", call => SetState(call, JbPlayState.Playing)),
        new RemoteCommand("stop", "Stop, and go back to the start of the song.", Stop, options: Clear),
        new RemoteCommand("next", "Skip to the next song.", call => Skip(call, direction: 1), ("COUNT", 0, 1)),
        new RemoteCommand("previous", "Go back to the song before.", call => Skip(call, direction: -1), ("COUNT", 0, 1)),
        new RemoteCommand("seek", "Go to a time in the song, or by one with + or -.", Seek, ("TIME", 1, 1)),
    ];

    private static void SetState(RemoteCall call, JbPlayState state)
    {
        call.Agent.SetCompanion(Jb.PlayState.To(state));
        var status = RemoteStatus.Of(call.Agent);
        Report(call, status);
        if (state == JbPlayState.Paused)
        {
            WarnOfAnnouncement(status);
        }
    }

    // In one SET, since a clear that follows a stop ends it.
    private static void StopAndClear(RemoteCall call)
    {
        call.Agent.NeedCompanion();
        call.Agent.Set("The agent cannot stop just now.", Jb.PlayState.To(JbPlayState.Stopped), Jb.QueueAction.To(JbQueueAction.Clear));
        var status = RemoteStatus.Of(call.Agent);
        call.Listing.Done("Stopped, and cleared the queue.", status.Cells);
        WarnOfAnnouncement(status);
    }

    private static void Stop(RemoteCall call)
    {
        if (call.Parsed.GetValue(Clear))
        {
            StopAndClear(call);
            return;
        }

        // A song that is stopped stands at its start, so whatever has a position then is an interruption.
        var hadBegun = RemoteStatus.Of(call.Agent).Position > TimeSpan.Zero;
        call.Agent.SetCompanion(Jb.PlayState.To(JbPlayState.Stopped));
        var status = hadBegun ? RemoteStatus.Of(call.Agent) : WaitForLeadIn(call.Agent);
        Report(call, status);
        if (status.Position > TimeSpan.Zero)
        {
            Listing.Warn($"The interruption \"{status.Song}\" goes on; `snmpjukebox next` ends it.");
        }

        WarnOfAnnouncement(status);
    }

    private static RemoteStatus WaitForLeadIn(RemoteAgent agent)
    {
        var started = Stopwatch.GetTimestamp();
        var status = RemoteStatus.Of(agent);
        while (status.Position == TimeSpan.Zero && Stopwatch.GetElapsedTime(started) < LongestLeadIn)
        {
            Thread.Sleep(PollInterval);
            status = RemoteStatus.Of(agent);
        }

        return status;
    }

    private static void WarnOfAnnouncement(RemoteStatus status)
    {
        if (status.Announcement is { } summary)
        {
            Listing.Warn($"The announcement \"{summary}\" goes on; `snmpjukebox announcements cancel` ends it.");
        }
    }

    private static void Skip(RemoteCall call, int direction)
    {
        var count = call.Operands is [var text] ? (int)Numbers.Whole(text, 1, 1000, "The count") : 1;
        call.Queue.Skip(direction * count);
        Report(call);
    }

    private static void Seek(RemoteCall call)
    {
        var (time, isRelative) = Clock.Parse(call.Operands[0]);
        var scalar = isRelative ? Jb.SeekBy : Jb.Position;
        call.Agent.SetCompanion(scalar.To((long)time.TotalMilliseconds), "Nothing plays, or the song is not that long.");
        Report(call);
    }

    private static void Report(RemoteCall call) => Report(call, RemoteStatus.Of(call.Agent));

    private static void Report(RemoteCall call, RemoteStatus status)
    {
        var at = status.Position is { } position ? $" at {Clock.Of(position)}" : "";
        var music = status.Song?.ToString() ?? status.Station;
        call.Listing.Done(music is null ? "The queue is empty." : $"{status.State}: {music}{at}", status.Cells);
    }
}
