using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>What one SET writes to.</summary>
internal sealed class Edit(Jukebox jukebox, int zone, Requester requester) : ISetTransaction, IRemembersSets, ILooksAhead
{
    private bool _isStored;
    private bool _wasAppliedBefore;
    private bool _isUnsafeToRepeat;
    private RowsAhead? _tryApplyAhead;
    private string? _explanation;

    public Transaction Transaction { get; } = jukebox.Begin(zone, ActorOf(requester));

    /// <summary>Creates a row of a request table, unless this is the retry of that.</summary>
    public RowError RequestOnce(string table, RowWrite row, MibColumn idColumn, MibColumn statusColumn, Func<uint, Request> requestFor)
    {
        if (row[statusColumn] is null)
        {
            return new RowError(statusColumn, ErrorStatus.InconsistentName);
        }

        if (row.Status(statusColumn) == RowStatus.Destroy)
        {
            // RFC 2579: it is no error that the row does not exist.
            return RowError.None;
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

        if (request.Kind == RequestKind.Playlist && !TryCreatePlaylistFirst(id, withEntries: true))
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

    /// <summary>Says that a second application of this SET would do more, or would fail. Its retry is then only answered.</summary>
    public void MarkUnsafeToRepeat() => _isUnsafeToRepeat = true;

    public bool HasApplied(SetIdentity set)
    {
        var subject = SubjectOf(set);
        _wasAppliedBefore = Transaction.FindReceipt(subject)?.Key == Receipt.KeyOf(subject, set.Digest);
        return _wasAppliedBefore;
    }

    public void Remember(SetIdentity set)
    {
        var subject = SubjectOf(set);
        if (_isUnsafeToRepeat)
        {
            Transaction.KeepReceipt(Receipt.KeyOf(subject, set.Digest));
        }
        else if (Transaction.FindReceipt(subject) is { } earlier && earlier.Key != subject)
        {
            // The manager has gone on to another SET with this request-id, so it will not retry the earlier one.
            Transaction.KeepReceipt(subject);
        }
    }

    public void LookAheadWith(RowsAhead tryApply) => _tryApplyAhead = tryApply;

    /// <summary>Applies now what the SET says further on about a row that the caller needs.</summary>
    /// <returns>False if that failed. The SET then has its error, and the caller should add none.</returns>
    public bool TryApplyFirst(MibTable table, uint firstIndex) => _tryApplyAhead!(table.Entry, firstIndex);

    /// <summary>Likewise for a playlist that does not exist yet.</summary>
    public bool TryCreatePlaylistFirst(uint id, bool withEntries = false)
    {
        if (Transaction.State.FindPlaylist(id) is not null)
        {
            return true;
        }

        return TryApplyFirst(Jb.PlaylistTable, id) && (!withEntries || TryApplyFirst(Jb.PlaylistEntryTable, id));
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
        if (!_isStored && !_wasAppliedBefore)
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

    private string SubjectOf(SetIdentity set) => $"set {set.RequestId} {requester.Source} {requester.Principal.Name}";
}
