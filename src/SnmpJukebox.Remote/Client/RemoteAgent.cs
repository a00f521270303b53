using SnmpJukebox.Snmp.Managing;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Snmp.Transport;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Client;

/// <summary>An agent with the draft's module, and perhaps the companion's.</summary>
/// <param name="zone">Empty for the agent's first.</param>
/// <param name="connect">Makes a manager for a zone.</param>
internal sealed class RemoteAgent(SnmpEndpoint endpoint, string zone, Func<string, SnmpManager> connect) : IDisposable
{
    public const int RowsAtOnce = 12;

    private bool? _hasCompanion;

    public SnmpManager Manager { get; } = connect(zone);

    public string Zone => zone;

    /// <summary>The agent's sentence on the last SET that it refused in this zone, whoever sent that.</summary>
    public string? LastRefusal => Read(Jb.LastRefusal).Text(Jb.LastRefusal) is [_, ..] sentence ? sentence : null;

    public bool HasCompanion => _hasCompanion ??= FindCompanion();

    /// <param name="whenInconsistent">The likely cause, should the agent have found a SET at odds with its state.</param>
    public static string Describe(ErrorStatus status, string whenInconsistent) => status switch
    {
        ErrorStatus.NoAccess or ErrorStatus.AuthorizationError => "These credentials may not do that; use ones with more access.",
        ErrorStatus.InconsistentValue or ErrorStatus.InconsistentName => whenInconsistent,
        ErrorStatus.ResourceUnavailable => "There is no room for more; remove something first.",
        ErrorStatus.NotWritable or ErrorStatus.NoCreation => "That cannot be changed on this agent.",
        ErrorStatus.CommitFailed => "The agent could not store the change; its log says why.",
        _ => $"The agent refuses that with the error {status}.",
    };

    /// <summary>The same agent and credentials, in another zone. The caller disposes it.</summary>
    public RemoteAgent InZone(string name) => new(endpoint, name, connect);

    public string Explain(SnmpException fault)
    {
        if (fault.IsRefusal)
        {
            var hint = zone == "" && fault.Message.Contains("zone", StringComparison.Ordinal)
                ? " If they are confined to some zones, name one with --zone."
                : "";
            return $"The agent at {endpoint} does not let us in: {fault.Message}.{hint}";
        }

        var mistake = zone == "" ? "a wrong community" : $"a wrong community, or a zone that is not spelt \"{zone}\",";
        return $"No answer from the agent at {endpoint}: {fault.Message}. Check that it runs; {mistake} gets no answer either. "
            + "--config FILE takes the address and the credentials from its settings.";
    }

    /// <summary>Why a SET has just been refused.</summary>
    public string Explain(ErrorStatus status, string whenInconsistent) => ExplanationOf(status) ?? Describe(status, whenInconsistent);

    public void NeedCompanion()
    {
        if (!HasCompanion)
        {
            throw CommandException.Failed("This agent has only the draft's module, which cannot do that.");
        }
    }

    /// <summary>Gives jbAnnounceNextIndex, by which it is known.</summary>
    public long NeedAnnouncements() => Read(Jb.AnnounceNextIndex).Number(Jb.AnnounceNextIndex) ?? throw CommandException.Failed(
        $"The agent at {endpoint} has no announcements; it needs a newer SnmpJukebox, or these credentials may not see them.");

    public void NeedSchedule()
    {
        if (!Read(Jb.TimeZone).Has(Jb.TimeZone))
        {
            throw CommandException.Failed(
                $"The agent at {endpoint} has no schedule; it needs a newer SnmpJukebox, or these credentials may not see it.");
        }
    }

    public void NeedStations()
    {
        if (!Read(Jb.AutoplayStation).Has(Jb.AutoplayStation))
        {
            throw CommandException.Failed(
                $"The agent at {endpoint} cannot play stations; it needs a newer SnmpJukebox, or these credentials may not see them.");
        }
    }

    /// <summary>The jbZoneIndex of the zone that is asked.</summary>
    public uint FindZoneIndex() => zone == "" ? 1 : Column(Jb.ZoneName).FirstOrDefault(row => row.Value.Text == zone).Index;

    public SnmpValue Get(MibScalar scalar) => Manager.Get(scalar.Instance)[0];

    public Reading Read(params MibScalar[] scalars) => new(0, scalars, Manager.Get(Array.ConvertAll(scalars, scalar => scalar.Instance)));

    /// <summary>Columns of the given rows, less any row that is not there.</summary>
    public IEnumerable<Reading> Rows(IEnumerable<uint> indexes, params MibColumn[] columns) => indexes
        .Chunk(RowsAtOnce)
        .SelectMany(some => ReadRows(some, columns))
        .Where(row => row.Has(columns[0]));

    /// <param name="parent">The first index, in a table that has two.</param>
    public IEnumerable<(uint Index, SnmpValue Value)> Column(MibColumn column, params uint[] parent) =>
        Manager.Walk(column.At(parent)).Select(cell => (cell.Name.Arcs[^1], cell.Value));

    public IEnumerable<Reading> Table(params MibColumn[] columns) => Rows(Column(columns[0]).Select(row => row.Index), columns);

    /// <summary>Those rows as a listing, with each column under its name.</summary>
    public IEnumerable<Listing.Cell[]> Cells(IEnumerable<uint> indexes, (string Name, MibColumn Column)[] columns) =>
        Rows(indexes, Array.ConvertAll(columns, each => each.Column))
            .Select(row => Array.ConvertAll(columns, each => row.Cell(each.Name, each.Column)));

    /// <summary>Likewise a whole table.</summary>
    public IEnumerable<Listing.Cell[]> Cells((string Name, MibColumn Column)[] columns) =>
        Cells(Column(columns[0].Column).Select(row => row.Index), columns);

    /// <param name="whenInconsistent">The likely cause, should the agent find it at odds with its state.</param>
    public void Set(string whenInconsistent, params IEnumerable<VarBind> values)
    {
        var status = Manager.Set([.. values]).Status;
        if (status == ErrorStatus.NoError)
        {
            return;
        }

        throw CommandException.Failed(Explain(status, whenInconsistent));
    }

    public void SetCompanion(VarBind value, string whenInconsistent = "The queue is empty; add a song first.")
    {
        NeedCompanion();
        Set(whenInconsistent, value);
    }

    public void Dispose() => Manager.Dispose();

    // A SET that the engine refuses for want of access never reaches the jukebox, so what that last said is of another.
    private string? ExplanationOf(ErrorStatus status) =>
        status is ErrorStatus.NoAccess or ErrorStatus.AuthorizationError ? null : LastRefusal;

    private bool FindCompanion()
    {
        var found = Read(Jb.PlayState, Au.HwCtlVolume);
        if (found.Has(Jb.PlayState))
        {
            return true;
        }

        // A player need not have a volume control.
        if (found.Has(Au.HwCtlVolume) || Column(Au.DbSongTitle).Any())
        {
            return false;
        }

        throw CommandException.Failed(
            $"The agent at {endpoint} shows no {Au.ModuleName}; check the address, and what these credentials may see.");
    }

    private IEnumerable<Reading> ReadRows(uint[] indexes, MibColumn[] columns)
    {
        var names = indexes.SelectMany(index => columns.Select(column => column.At(index)));
        var rows = Manager.Get([.. names]).Chunk(columns.Length);
        return indexes.Zip(rows, (index, values) => new Reading(index, columns, values));
    }
}
