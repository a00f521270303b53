using SnmpJukebox.Core.Commands;

namespace SnmpJukebox.Controllers.Common;

/// <summary>What became of a peer's commands.</summary>
/// <param name="Failure">A sentence for the peer. Null if they were carried out and stored.</param>
/// <param name="Refusal">None also where the commands were allowed, but could not be stored.</param>
internal sealed record Outcome(Refusal Refusal, string? Failure)
{
    public static Outcome Done { get; } = new(Refusal.None, null);

    public static Outcome NotStored { get; } = new(Refusal.None, "The change could not be stored; the agent's log says why.");

    public bool IsDone => Failure is null;

    /// <param name="explanation">The jukebox's own sentence, if it has one.</param>
    public static Outcome Refused(Refusal refusal, string? explanation = null) => new(refusal, explanation ?? refusal switch
    {
        Refusal.NotAllowed => "This controller's access does not allow that.",
        Refusal.UnknownId => "Nothing with songs has that id.",
        Refusal.NoSuchEntry => "There is no such entry.",
        Refusal.Full => "There is no room for more.",
        Refusal.ReadOnly => "That playlist is a file, and music folders are only ever read.",
        Refusal.PlaceNotFree => "That place is taken.",
        _ => "That cannot be done now.",
    });
}
