using System.CommandLine;
using SnmpJukebox.Terminal;
using static SnmpJukebox.Remote.RemoteCommand;

namespace SnmpJukebox.Remote;

/// <summary>The remote commands that fill and arrange the queue.</summary>
internal static class QueueCommands
{
    private const int LongestQueue = 10_000;

    private static readonly Option<bool>[] Kinds = [.. MibValues.Kinds[1..].Select(kind => Flag("--" + kind, $"Queue the {kind} of that name or id."))];
    private static readonly Option<bool>[] Places = [Flag("--next", "After what plays."), Flag("--now", "In place of what plays."), Flag("--replace", "In place of the whole queue.")];
    private static readonly Option<bool> Every = Flag("--all", "Queue every song that matches.");
    private static readonly Option<bool> Waiting = Flag("--waiting", "Let what plays go on.");
    private static readonly Option<bool> Albums = Flag("--albums", "Keep each album together.");
    private static readonly Option<string> Seconds = new("--seconds") { HelpName = "COUNT", Description = "Play only its start." };

    public static IEnumerable<Command> All =>
    [
        new RemoteCommand("add", "Queue songs by id, or the one that matches some words.", Add, ("ID|TEXT", 1, int.MaxValue), [.. Places, Every, .. Kinds]),
        new RemoteCommand("announce", "Play a song over the music, which then goes on.", Announce, ("ID|TEXT", 1, int.MaxValue), Seconds),
        new RemoteCommand("remove", "Take songs out of the queue.", call => Do(call, () => call.Queue.Remove(Positions(call))), ("POSITION", 1, int.MaxValue)),
        new RemoteCommand("move", "Move a song within the queue.", call => Do(call, () => call.Queue.Move(Positions(call)[0], Positions(call)[1])), ("FROM TO", 2, 2)),
        new RemoteCommand("clear", "Empty the queue.", call => Do(call, () => call.Queue.Clear(call.Parsed.GetValue(Waiting))), options: Waiting),
        new RemoteCommand("shuffle", "Shuffle the waiting songs.", Shuffle, options: Albums),
    ];

    public static void AddGroup(RemoteCall call, string kind, string place)
    {
        var (id, name) = call.Library.Choose(kind, call.Operands, call.Listing);
        call.Queue.Add(kind, [id], place);
        call.Listing.Done($"Queued the {kind} {name}.", [new("id", id), new("name", name)]);
    }

    private static void Add(RemoteCall call)
    {
        var place = OneOf(call, Places) ?? "end";
        if (OneOf(call, Kinds) is { } kind)
        {
            AddGroup(call, kind, place);
            return;
        }

        AddSongs(call, call.Library.Choose(call.Operands, call.Parsed.GetValue(Every), call.Listing), place, 0);
    }

    private static void Announce(RemoteCall call)
    {
        var seconds = call.Parsed.GetValue(Seconds) is { } text ? Numbers.Whole(text, 1, 86_400, "--seconds") : 0;
        AddSongs(call, call.Library.Choose(call.Operands, takesAll: false, call.Listing), "interrupt", seconds);
    }

    private static void AddSongs(RemoteCall call, IReadOnlyList<RemoteSong> songs, string place, long seconds)
    {
        call.Queue.Add("song", [.. songs.Select(song => song.Id)], place, seconds);
        call.Listing.DoneTo($"{(place == "interrupt" ? "Announcing" : "Queued")} {(songs is [var only] ? only : $"{songs.Count} songs")}.", songs.Select(song => song.Cells));
    }

    private static void Shuffle(RemoteCall call) =>
        Do(call, () => call.Agent.SetCompanion(Jb.QueueAction, MibValues.QueueActions.ValueOf(call.Parsed.GetValue(Albums) ? "shuffleAlbums" : "shuffle")));

    private static void Do(RemoteCall call, Action change)
    {
        change();
        var status = RemoteStatus.Of(call.Agent);
        call.Listing.Done($"{status.QueueLength} in the queue.", status.Cells);
    }

    private static long[] Positions(RemoteCall call) => Array.ConvertAll(call.Operands, text => Numbers.Whole(text, 1, LongestQueue, "A position"));

    private static string? OneOf(RemoteCall call, Option<bool>[] flags) => Array.FindAll(flags, call.Parsed.GetValue) switch
    {
        [var first, var second, ..] => throw CommandException.Usage($"Give {first.Name} or {second.Name}, not both."),
        var given => given.FirstOrDefault()?.Name[2..],
    };
}
