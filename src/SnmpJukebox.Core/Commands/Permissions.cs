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
    Rescan,
    ChangeAgentSetting,
    KeepProperty,
    KeepBooks,
}

/// <summary>Who may do what. <see cref="Draft.Run"/> asks here for every command, and nothing changes a draft outside it.</summary>
internal static class Permissions
{
    private static readonly Dictionary<Operation, Rule> Table = new()
    {
        [Operation.RequestInTurn] = Anyone,
        [Operation.Vote] = Anyone,
        [Operation.Search] = Anyone,
        [Operation.KeepProperty] = Anyone,

        [Operation.RemoveEntry] = OwnerOrWriter,
        [Operation.RemoveSearch] = OwnerOrWriter,

        [Operation.RequestOutOfTurn] = Writer,
        [Operation.ArrangeQueue] = Writer,
        [Operation.Transport] = Writer,
        [Operation.ChangeZoneSetting] = Writer,
        [Operation.EditPlaylist] = Writer,
        [Operation.Rescan] = Writer,

        [Operation.ChangeAgentSetting] = WriterOfEveryZone,

        [Operation.KeepBooks] = TheJukebox,
    };

    private delegate bool Rule(Actor actor, string? owner);

    /// <param name="owner">The name of whoever made the thing that the command changes, if it has one.</param>
    public static bool Allow(Actor actor, Operation operation, string? owner = null) => Table[operation](actor, owner);

    private static bool Anyone(Actor actor, string? owner) => true;

    private static bool Writer(Actor actor, string? owner) => actor.MayControl;

    private static bool OwnerOrWriter(Actor actor, string? owner) => owner == actor.Name || actor.MayControl;

    private static bool WriterOfEveryZone(Actor actor, string? owner) => actor.MayControl && actor.Zones is null;

    private static bool TheJukebox(Actor actor, string? owner) => actor == Actor.Jukebox;
}
