using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;

namespace SnmpJukebox.Web.Api;

/// <summary>One of the jukebox's commands, and how snmpset spells it.</summary>
internal sealed record Step(Func<Transaction, Refusal> Run, params string[] Bindings)
{
    /// <summary>What to say if the state of the zone does not allow it.</summary>
    public string WhenNotNow { get; init; } = "That is not possible as things are.";

    /// <summary>What to say if the visitor may not do it.</summary>
    public string WhenNotAllowed { get; init; } = "You may ask for songs, vote, and remove your own, but not do that.";

    /// <summary>What to say if it names an id that nothing has.</summary>
    public string WhenUnknown { get; init; } = "That is not in the library, or has no songs.";

    public int StatusWhenFull { get; init; } = StatusCodes.Status409Conflict;
}
