using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core.Commands;

/// <summary>What a command does, as far as it matters to who may give it. Each has a row in <see cref="Permissions"/>.</summary>
internal enum Operation
{
    RequestInTurn,
    RequestOutOfTurn,
    Vote,
    RemoveEntry,
    ArrangeQueue,
    Transport,
    ChangeZoneSetting,
    EditPlaylist,
    Search,
    RemoveSearch,
    Announce,
    CancelAnnouncement,
    EditMessages,
    EditSchedule,
    FollowSchedule,
    TrustClock,
    ReadPlayLog,
    Rescan,
    Reload,
    ChangeAgentSetting,
    KeepProperty,
    KeepBooks,
}

/// <summary>Who may do what. <see cref="Draft.Run"/> asks here for every command, and nothing changes a draft outside it.</summary>
internal static class Permissions
{
    private static readonly Dictionary<Operation, Rule> Table = new()
    {
        [Operation.RequestInTurn] = Requester,
        [Operation.Vote] = Requester,
        [Operation.Search] = Requester,
        [Operation.KeepProperty] = Requester,

        [Operation.RemoveEntry] = OwnerOrWriter,
        [Operation.RemoveSearch] = OwnerOrWriter,

        [Operation.Announce] = Announcer,
        [Operation.CancelAnnouncement] = SenderOrWriter,

        [Operation.RequestOutOfTurn] = Writer,
        [Operation.ArrangeQueue] = Writer,
        [Operation.Transport] = Writer,
        [Operation.ChangeZoneSetting] = Writer,
        [Operation.EditPlaylist] = Writer,
        [Operation.EditSchedule] = Writer,
        [Operation.FollowSchedule] = Writer,
        [Operation.ReadPlayLog] = Writer,
        [Operation.Rescan] = Writer,
        [Operation.Reload] = Writer,

        [Operation.ChangeAgentSetting] = WriterOfEveryZone,
        [Operation.EditMessages] = WriterOfEveryZone,
        [Operation.TrustClock] = WriterOfEveryZone,

        [Operation.KeepBooks] = TheJukebox,
    };

    private delegate bool Rule(Actor actor, string? owner);

    /// <param name="owner">The name of whoever made the thing that the command changes, if it has one.</param>
    public static bool Allow(Actor actor, Operation operation, string? owner = null) => Table[operation](actor, owner);

    /// <summary>What holds back someone who may ask for songs, but not control, from adding this many to a zone. Null if nothing does.</summary>
    public static Verdict? LimitRequest(Actor actor, ZoneState zone, int songs, Schedule schedule)
    {
        if (actor.MayControl)
        {
            return null;
        }

        if (zone is { IsClosed: true, Standing: { } standing })
        {
            return new Verdict(Refusal.NotNow, standing.SayWhenItOpens(schedule));
        }

        if (actor.RequestLimit is { } limit && zone.Queue.WaitingOf(actor.Name, added: songs) > limit)
        {
            return new Verdict(Refusal.Full, $"You may have {limit} {(limit == 1 ? "song" : "songs")} waiting, and that would be more.");
        }

        return null;
    }

    /// <summary>How many more songs someone may have waiting in a zone. Null is any number.</summary>
    public static int? RequestsLeft(Actor actor, ZoneState zone)
    {
        if (actor.MayControl || actor.RequestLimit is not { } limit)
        {
            return null;
        }

        return Math.Max(0, limit - zone.Queue.WaitingOf(actor.Name, added: 0));
    }

    private static bool Requester(Actor actor, string? owner) => actor.MayRequest;

    private static bool Announcer(Actor actor, string? owner) => actor.MayAnnounce || actor.MayControl;

    private static bool SenderOrWriter(Actor actor, string? owner) => (actor.MayAnnounce && owner == actor.Name) || actor.MayControl;

    private static bool Writer(Actor actor, string? owner) => actor.MayControl;

    private static bool OwnerOrWriter(Actor actor, string? owner) => (actor.MayRequest && owner == actor.Name) || actor.MayControl;

    private static bool WriterOfEveryZone(Actor actor, string? owner) => actor.MayControl && actor.Zones is null;

    private static bool TheJukebox(Actor actor, string? owner) => actor == Actor.Jukebox;
}
