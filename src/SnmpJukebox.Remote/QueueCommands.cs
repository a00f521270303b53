using System.CommandLine;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Terminal;
using static SnmpJukebox.Terminal.Options;

namespace SnmpJukebox.Remote;

/// <summary>The remote commands that fill and arrange the queue.</summary>
internal static class QueueCommands
{
    private static readonly Option<bool>[] Kinds =
        [.. Jb.RequestKind.Values.Labels.Skip(1).Select(kind => Flag("--" + kind, $"Queue the {kind} of that name or id."))];

    private static readonly Option<bool>[] Places =
        [Flag("--next", "After what plays."), Flag("--now", "In place of what plays."), Flag("--replace", "In place of the whole queue.")];

    private static readonly Option<bool> Every = Flag("--all", "Queue every song that matches.");
    private static readonly Option<bool> Waiting = Flag("--waiting", "Let what plays go on.");
    private static readonly Option<bool> Albums = Flag("--albums", "Keep each album together.");
    private static readonly (string, int, int) Songs = ("ID|TEXT", 1, int.MaxValue);

    public static IEnumerable<Command> All =>
    [
        new RemoteCommand("add", "Queue songs by id, or the one that matches some words.", Add, Songs, [.. Places, Every, .. Kinds]),
        new RemoteCommand("remove", "Take songs out of the queue.", Remove, ("POSITION", 1, int.MaxValue)),
        new RemoteCommand("move", "Move a song within the queue.", Move, ("FROM TO", 2, 2)),
        new RemoteCommand("clear", "Empty the queue.", Clear, options: Waiting),
        new RemoteCommand("shuffle", "Shuffle the waiting songs.", Shuffle, options: Albums),
    ];

    public static void AddGroup(RemoteCall call, JbRequestKind kind, JbRequestPlace place)
    {
        var (id, name) = call.Library.Choose(kind, call.Operands, call.Listing);
        call.Queue.Add(kind, [id], place);
        call.Listing.Done($"Queued the {Jb.RequestKind.LabelOf(kind)} {name}.", [new("id", id), new("name", name)]);
        WarnIfClosed(call);
    }

    public static void AddSongs(RemoteCall call, IReadOnlyList<RemoteSong> songs, JbRequestPlace place, long seconds)
    {
        call.Queue.Add(JbRequestKind.Song, [.. songs.Select(song => song.Id)], place, seconds);
        var verb = place == JbRequestPlace.Interrupt ? "Announcing" : "Queued";
        call.Listing.DoneTo($"{verb} {(songs is [var only] ? only : $"{songs.Count} songs")}.", songs.Select(song => song.Cells));
        if (place != JbRequestPlace.Interrupt)
        {
            WarnIfClosed(call);
        }
    }

    // Only a writer gets this far; a guest has been refused.
    private static void WarnIfClosed(RemoteCall call)
    {
        if (RemoteStanding.Of(call.Agent) is { IsClosed: true } standing)
        {
            Listing.Warn($"The zone is {standing.Closure}, so the queue waits; `snmpjukebox resume` plays it now.");
        }
    }

    private static void Add(RemoteCall call)
    {
        var place = (JbRequestPlace?)OneOf(call, Places, Jb.RequestPlace) ?? JbRequestPlace.End;
        if (OneOf(call, Kinds, Jb.RequestKind) is { } kind)
        {
            AddGroup(call, (JbRequestKind)kind, place);
            return;
        }

        AddSongs(call, call.Library.Choose(call.Operands, call.Parsed.GetValue(Every), call.Listing), place, seconds: 0);
    }

    private static void Remove(RemoteCall call)
    {
        // Interruptions may fill the queue beyond the last jbQueuePosition.
        call.Queue.Remove(Array.ConvertAll(call.Operands, text => Numbers.Whole(text, 1, int.MaxValue, "A position")));
        Report(call);
    }

    private static void Move(RemoteCall call)
    {
        var positions = Array.ConvertAll(call.Operands, text => Jb.QueuePosition.Parse(text, "A position"));
        call.Queue.Move(from: positions[0], to: positions[1]);
        Report(call);
    }

    private static void Clear(RemoteCall call)
    {
        var keepsPlaying = call.Parsed.GetValue(Waiting);
        call.Queue.Clear(keepsPlaying);
        var status = RemoteStatus.Of(call.Agent);
        Report(call, status);
        if (!keepsPlaying && status.IsPlaying && (JbAutoplay?)status[Jb.Autoplay] is not (null or JbAutoplay.Off))
        {
            Listing.Warn($"Autoplay starts the music again, with \"{status.Song}\"; `snmpjukebox stop --clear` leaves it silent.");
        }
    }

    private static void Shuffle(RemoteCall call)
    {
        call.Agent.SetCompanion(Jb.QueueAction.To(call.Parsed.GetValue(Albums) ? JbQueueAction.ShuffleAlbums : JbQueueAction.Shuffle));
        Report(call);
    }

    private static void Report(RemoteCall call) => Report(call, RemoteStatus.Of(call.Agent));

    private static void Report(RemoteCall call, RemoteStatus status) => call.Listing.Done($"{status.QueueLength} in the queue.", status.Cells);

    // Each flag is named after one of the column's labels.
    private static long? OneOf(RemoteCall call, Option<bool>[] flags, MibColumn column) => Array.FindAll(flags, call.Parsed.GetValue) switch
    {
        [] => null,
        [var only] => column.Parse(only.Name, only.Name),
        [var first, var second, ..] => throw CommandException.Usage($"Give {first.Name} or {second.Name}, not both."),
    };
}
