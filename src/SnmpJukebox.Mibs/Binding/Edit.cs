using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>What one SET writes to.</summary>
internal sealed class Edit(Jukebox jukebox, int zone, Requester requester) : ISetTransaction
{
    public Transaction Transaction { get; } = jukebox.Begin(zone, ActorOf(requester));

    /// <summary>Creates a row of a request table, unless this is the retry of that.</summary>
    public RowError RequestOnce(string table, RowWrite row, uint idColumn, uint statusColumn, Func<uint, Request> requestFor)
    {
        if (row[statusColumn] is null || row[idColumn] is not { } id)
        {
            return new RowError(statusColumn, row[statusColumn] is null ? ErrorStatus.InconsistentName : ErrorStatus.InconsistentValue);
        }

        // The request-id is left out of the key, since gosnmp and pysnmp change it with each retry.
        var request = requestFor((uint)id.Number);
        return Transaction.IsFirstRequest($"{table} {row.Index} {request} {requester.Source} {requester.Principal.Name} {Transaction.Zone.Name}")
            ? Transaction.Requests.Make(request).At(idColumn, statusColumn)
            : RowError.None;
    }

    /// <summary>For what holds for the whole agent, and so is not for someone who is confined to some zones.</summary>
    public ErrorStatus SetAgentProperty(string name, string value)
    {
        if (requester.Principal.Contexts is not null)
        {
            return ErrorStatus.NoAccess;
        }

        Transaction.SetProperty(name, value);
        return ErrorStatus.NoError;
    }

    public bool TryStore() => Transaction.TryStore();

    public void Publish() => Transaction.Publish();

    public bool TryUndo() => Transaction.TryUndo();

    public void Dispose() => Transaction.Dispose();

    // Those who share a community are told apart by their addresses.
    private static Actor ActorOf(Requester requester)
    {
        var (principal, source) = requester;
        var located = source is null ? principal.Name : $"{principal.Name} at {source.Address}";
        return new Actor(principal.IsShared ? located : principal.Name, located, principal.Access == Access.Write);
    }
}
