using System.CommandLine;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>The remote commands that start, stop and move through the music.</summary>
internal static class TransportCommands
{
    public static IEnumerable<Command> All =>
    [
        State("pause", "Pause.", "paused"),
        State("resume", "Go on after a pause or a stop.", "playing"),
        State("stop", "Stop, and go back to the start of the song.", "stopped"),
        Skip("next", "Skip to the next song.", 1),
        Skip("previous", "Go back to the song before.", -1),
        new RemoteCommand("seek", "Go to a time in the song, or by one with + or -.", Seek, ("TIME", 1, 1)),
    ];

    private static RemoteCommand State(string name, string description, string state) => new(name, description, call =>
    {
        call.Agent.SetCompanion(Jb.PlayState, MibValues.PlayStates.ValueOf(state));
        Report(call);
    });

    private static RemoteCommand Skip(string name, string description, int direction) => new(name, description, call =>
    {
        call.Queue.Skip(direction * (call.Operands is [var count] ? (int)Numbers.Whole(count, 1, 1000, "The count") : 1));
        Report(call);
    }, ("COUNT", 0, 1));

    private static void Seek(RemoteCall call)
    {
        var (time, isRelative) = Clock.Parse(call.Operands[0]);
        var milliseconds = (long)time.TotalMilliseconds;
        call.Agent.SetCompanion(isRelative ? Jb.SeekBy : Jb.Position, isRelative ? milliseconds : MibValues.Unsigned(milliseconds), "Nothing plays, or the song is not that long.");
        Report(call);
    }

    private static void Report(RemoteCall call)
    {
        var status = RemoteStatus.Of(call.Agent);
        call.Listing.Done(status.Song is null ? "The queue is empty." : $"{status.State}: {status.Song}{(status.Position is { } position ? $" at {Clock.Of(position)}" : "")}", status.Cells);
    }
}
