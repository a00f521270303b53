using SnmpJukebox.Core;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>What one SET writes to.</summary>
internal sealed class Edit(Jukebox jukebox, int zone, Requester requester) : ISetTransaction
{
    public Transaction Transaction { get; } = jukebox.Begin(zone, ActorOf(requester));

    public ZoneCommands Commands => Transaction.Commands;

    /// <summary>
    /// False for the retry of a row's creation. The request-id is left out of the key, since gosnmp
    /// and pysnmp change it with each retry.
    /// </summary>
    public bool IsFirstCreation(string row) => Transaction.IsFirstRequest($"{row} {requester.Source} {requester.Principal.Name} {Commands.Zone.Name}");

    public bool TryStore() => Transaction.TryStore();

    public void Publish() => Transaction.Publish();

    public bool TryUndo() => Transaction.TryUndo();

    public void Dispose() => Transaction.Dispose();

    // Those who share a community are told apart by their addresses.
    private static Actor ActorOf(Requester requester) => requester switch
    {
        (var principal, null) => new Actor("agentx", principal.Name, principal.Access == Access.Write),
        var (principal, source) => new Actor(principal.IsShared ? $"{source.Address}" : principal.Name, $"{principal.Name} at {source.Address}", principal.Access == Access.Write),
    };
}
