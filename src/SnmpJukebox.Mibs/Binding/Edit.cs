using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>What one SET writes to.</summary>
internal sealed class Edit(Jukebox jukebox, int zone, Requester requester) : ISetTransaction
{
    private bool _isStored;
    private string? _explanation;

    public Transaction Transaction { get; } = jukebox.Begin(zone, ActorOf(requester));

    /// <summary>Creates a row of a request table, unless this is the retry of that.</summary>
    public RowError RequestOnce(string table, RowWrite row, MibColumn idColumn, MibColumn statusColumn, Func<uint, Request> requestFor)
    {
        if (row[statusColumn] is null)
        {
            return new RowError(statusColumn, ErrorStatus.InconsistentName);
        }

        if (row.Number(idColumn) is not { } id)
        {
            return new RowError(statusColumn, ErrorStatus.InconsistentValue);
        }

        var request = requestFor(id);
        if (IsRetry($"{table} {row.Index} {request}"))
        {
            return RowError.None;
        }

        return Transaction.Requests.Make(request).At(idColumn, statusColumn);
    }

    /// <summary>Gives jbLastRefusal its sentence, for a SET that is refused before it reaches a command.</summary>
    public void Explain(string sentence) => _explanation ??= sentence;

    /// <summary>Whether the same manager has just had the same thing done in this zone. If not, it now counts as done.</summary>
    public bool IsRetry(string what)
    {
        // The request-id is left out of the key, since gosnmp and pysnmp change it with each retry.
        return !Transaction.IsFirstRequest($"{what} {requester.Source} {requester.Principal.Name} {Transaction.Zone.Name}");
    }

    public bool TryStore()
    {
        _isStored = Transaction.TryStore();
        return _isStored;
    }

    public void Publish() => Transaction.Publish();

    public bool TryUndo() => Transaction.TryUndo();

    public void Dispose()
    {
        if (!_isStored)
        {
            jukebox.Statuses[zone].LastRefusal = _explanation ?? Transaction.Explanation ?? "";
        }

        Transaction.Dispose();
    }

    private static Actor ActorOf(Requester requester)
    {
        var (principal, source) = requester;
        var located = source is null ? principal.Name : $"{principal.Name} at {source.Address}";

        // Those who share a community are told apart by their addresses.
        var name = principal.IsShared ? located : principal.Name;
        return new Actor(name, located, MayControl: principal.Access == Access.Write)
        {
            Zones = principal.Contexts,
            MayRequest = principal.Access >= Access.Request,
            MayAnnounce = principal.MayWrite(Jb.Say.Instance, Access.Write),
            RequestLimit = principal.RequestLimit,
        };
    }
}
