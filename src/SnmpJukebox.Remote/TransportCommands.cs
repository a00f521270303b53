using System.CommandLine;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>The remote commands that start, stop and move through the music.</summary>
internal static class TransportCommands
{
    public static IEnumerable<Command> All =>
    [
        new RemoteCommand("pause", "Pause.", call => SetState(call, JbPlayState.Paused)),
        new RemoteCommand("resume", "Go on after a pause or a stop.", call => SetState(call, JbPlayState.Playing)),
        new RemoteCommand("stop", "Stop, and go back to the start of the song.", call => SetState(call, JbPlayState.Stopped)),
        new RemoteCommand("next", "Skip to the next song.", call => Skip(call, direction: 1), ("COUNT", 0, 1)),
        new RemoteCommand("previous", "Go back to the song before.", call => Skip(call, direction: -1), ("COUNT", 0, 1)),
        new RemoteCommand("seek", "Go to a time in the song, or by one with + or -.", Seek, ("TIME", 1, 1)),
    ];

    private static void SetState(RemoteCall call, JbPlayState state)
    {
        call.Agent.SetCompanion(Jb.PlayState.To(state));
        Report(call);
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

    private static void Report(RemoteCall call)
    {
        var status = RemoteStatus.Of(call.Agent);
        var at = status.Position is { } position ? $" at {Clock.Of(position)}" : "";
        call.Listing.Done(status.Song is null ? "The queue is empty." : $"{status.State}: {status.Song}{at}", status.Cells);
    }
}
