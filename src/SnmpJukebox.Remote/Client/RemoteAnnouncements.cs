using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Client;

/// <summary>An agent's announcements, which all its zones share.</summary>
internal sealed class RemoteAnnouncements
{
    private const int MostTries = 5;
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);

    private readonly RemoteAgent _agent;
    private readonly uint _nextId;

    /// <exception cref="CommandException">The agent has no announcements.</exception>
    public RemoteAnnouncements(RemoteAgent agent)
    {
        _agent = agent;
        _nextId = (uint)agent.NeedAnnouncements();
    }

    /// <summary>Gives the id of the row that was made.</summary>
    public uint Make(AnnouncementRequest request)
    {
        var columns = request.Columns();
        for (var tries = 1; tries <= MostTries; tries++)
        {
            // Those who lost the race for the next index would only meet again at the one after it.
            var id = tries == 1 ? _nextId : MibValues.FreshIndex();
            var reply = _agent.Manager.Set([.. columns.Select(each => each.Column.To(id, each.Value))]);
            if (reply.Status == ErrorStatus.NoError)
            {
                return id;
            }

            var blamed = columns.ElementAtOrDefault(reply.ErrorIndex - 1).Column;
            var isIndexTaken = reply.Status == ErrorStatus.InconsistentValue && blamed == Jb.AnnounceStatus;
            if (!isIndexTaken)
            {
                throw CommandException.Failed(AnnouncementRefusal.Explain(_agent, request, reply.Status, blamed));
            }
        }

        throw CommandException.Failed($"The agent has refused {MostTries} ids for the announcement; try again.");
    }

    /// <summary>Null if there is no such row.</summary>
    public RemoteAnnouncement? Find(uint id)
    {
        if (_agent.Rows([id], RemoteAnnouncement.Columns).FirstOrDefault() is not { } row)
        {
            return null;
        }

        var zones = _agent.Column(Jb.AnnounceZoneName, id).Select(cell => (id, cell.Index));
        List<RemoteDelivery> deliveries = [.. ReadDeliveries(zones).Select(found => found.Delivery)];
        return deliveries.Count == 0 ? null : new RemoteAnnouncement(row, deliveries);
    }

    /// <summary>The oldest first.</summary>
    public List<RemoteAnnouncement> List()
    {
        List<Reading> rows = [.. _agent.Table(RemoteAnnouncement.Columns)];
        var keys = _agent.Manager.Walk(Jb.AnnounceZoneName.Oid).Select(cell => (cell.Name.Arcs[^2], cell.Name.Arcs[^1]));
        var deliveries = ReadDeliveries(keys).ToLookup(found => found.Id, found => found.Delivery);
        return
        [
            .. rows
                .Where(row => deliveries.Contains(row.Index))
                .OrderBy(row => MibValues.DateAndTime(row[Jb.AnnounceTime]), StringComparer.Ordinal)
                .Select(row => new RemoteAnnouncement(row, [.. deliveries[row.Index]])),
        ];
    }

    /// <summary>How the announcements that not everyone has heard stand in the zone that is asked.</summary>
    public IEnumerable<(uint Id, RemoteDelivery Delivery)> OpenOrUnheardHere()
    {
        var zone = _agent.FindZoneIndex();
        var rows = _agent.Column(Jb.AnnounceState).Where(row => (JbAnnounceState)row.Value.Number != JbAnnounceState.Heard);
        return ReadDeliveries(rows.Select(row => (row.Index, zone)));
    }

    public RemoteAnnouncement WaitForEnd(uint id)
    {
        var first = Find(id);
        var latest = first;
        while (latest is not null && latest.IsSameAs(first!))
        {
            if (latest.HasEnded)
            {
                // Read again, since the row's state is older than its zones'.
                return Find(id) is { } settled && settled.IsSameAs(latest) ? settled : latest;
            }

            Thread.Sleep(PollInterval);
            latest = Find(id);
        }

        throw CommandException.Failed($"Announcement {id} was accepted, but its row was removed before its outcome could be read.");
    }

    /// <summary>Only for one that is unfinished: the same SET removes a finished row, and the record of what was heard with it.</summary>
    public void Cancel(uint id)
    {
        var status = _agent.Manager.Set(Jb.AnnounceStatus.To(id, RowStatus.Destroy)).Status;
        if (status is ErrorStatus.NoAccess or ErrorStatus.AuthorizationError)
        {
            throw CommandException.Failed(
                $"These credentials may not cancel announcement {id}; its sender may, or a writer, each in its own zones.");
        }

        if (status != ErrorStatus.NoError)
        {
            throw CommandException.Failed(RemoteAgent.Describe(status, $"Announcement {id} has just changed; look at it again."));
        }
    }

    private IEnumerable<(uint Id, RemoteDelivery Delivery)> ReadDeliveries(IEnumerable<(uint Id, uint Zone)> keys)
    {
        MibColumn[] columns = [Jb.AnnounceZoneName, Jb.AnnounceZoneState, Jb.AnnounceZoneReason];
        foreach (var some in keys.Chunk(RemoteAgent.RowsAtOnce))
        {
            var names = some.SelectMany(key => columns.Select(column => column.At(key.Id, key.Zone)));
            foreach (var (key, values) in some.Zip(_agent.Manager.Get([.. names]).Chunk(columns.Length)))
            {
                if (values is [{ IsException: false } name, var state, var reason])
                {
                    yield return (key.Id, new RemoteDelivery(name.Text, (JbAnnounceZoneState)state.Number, reason.Text));
                }
            }
        }
    }
}
