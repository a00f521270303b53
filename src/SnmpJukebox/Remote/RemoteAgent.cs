using SnmpJukebox.Snmp.Managing;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Snmp.Transport;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>An agent with the draft's module, and perhaps the companion's.</summary>
internal sealed class RemoteAgent(SnmpManager manager, SnmpEndpoint endpoint, string zone) : IDisposable
{
    private const int RowsAtOnce = 12;

    private bool? _hasCompanion;

    public SnmpManager Manager => manager;

    public bool HasCompanion => _hasCompanion ??= manager.Get(Jb.PlayState, Au.Volume) switch
    {
        [{ IsException: false }, _] => true,
        [_, { IsException: false }] => false,

        // A player need not have a volume control.
        _ when manager.Walk(Au.DbSongTitle).Any() => false,
        _ => throw CommandException.Failed($"The agent at {endpoint} shows no AUDIO-PLAYBACK-CONTROL-MIB; check the address, and what these credentials may see."),
    };

    public string Explain(SnmpException fault) => fault.IsRefusal
        ? $"The agent at {endpoint} does not let us in: {fault.Message}."
        : $"No answer from the agent at {endpoint}: {fault.Message}. Check that it runs; {(zone == "" ? "a wrong community" : $"a wrong community, or a zone that is not spelt \"{zone}\",")} gets no answer either.";

    public void NeedCompanion()
    {
        if (!HasCompanion)
        {
            throw CommandException.Failed("This agent has only the draft's module, which cannot do that.");
        }
    }

    public Dictionary<Oid, SnmpValue> Get(params IReadOnlyList<Oid> names) => names.Zip(manager.Get(names)).ToDictionary();

    /// <summary>Columns of the given rows, less any row that is not there.</summary>
    public IEnumerable<(uint Index, SnmpValue[] Cells)> Rows(IEnumerable<uint> indexes, params Oid[] columns) => indexes
        .Chunk(RowsAtOnce)
        .SelectMany(rows => rows.Zip(manager.Get([.. rows.SelectMany(row => columns.Select(column => column.Append(row)))]).Chunk(columns.Length)))
        .Where(row => !row.Second[0].IsException);

    public IEnumerable<(uint Index, SnmpValue Value)> Column(Oid column) => manager.Walk(column).Select(cell => (cell.Name.Arcs[^1], cell.Value));

    public IEnumerable<(uint Index, SnmpValue[] Cells)> Table(params Oid[] columns) => Rows(Column(columns[0]).Select(row => row.Index), columns);

    /// <param name="whenInconsistent">The likely cause, should the agent find it at odds with its state.</param>
    public void Set(string whenInconsistent, params IEnumerable<(Oid Name, SnmpValue Value)> values)
    {
        var status = manager.Set([.. values.Select(each => new VarBind(each.Name, each.Value))]).Status;
        if (status != ErrorStatus.NoError)
        {
            throw CommandException.Failed(status switch
            {
                ErrorStatus.NoAccess or ErrorStatus.AuthorizationError => "These credentials may not do that; use ones with more access.",
                ErrorStatus.InconsistentValue or ErrorStatus.InconsistentName => whenInconsistent,
                ErrorStatus.ResourceUnavailable => "There is no room for more; remove something first.",
                ErrorStatus.NotWritable or ErrorStatus.NoCreation => "That cannot be changed on this agent.",
                ErrorStatus.CommitFailed => "The agent could not store the change; its log says why.",
                _ => $"The agent refuses that with the error {status}.",
            });
        }
    }

    public void SetCompanion(Oid name, SnmpValue value, string whenInconsistent = "The queue is empty; add a song first.")
    {
        NeedCompanion();
        Set(whenInconsistent, (name, value));
    }

    public void Dispose() => manager.Dispose();
}
