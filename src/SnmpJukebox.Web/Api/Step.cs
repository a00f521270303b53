using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;

namespace SnmpJukebox.Web.Api;

/// <summary>One of the jukebox's commands, and how snmpset spells it.</summary>
internal sealed record Step(Func<Transaction, Refusal> Run, params string[] Bindings)
{
    /// <summary>What to say if the state of the zone does not allow it.</summary>
    public string WhenNotNow { get; init; } = "That is not possible as things are.";
}
