using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>What the routes of slots and of timers have in common. A row for other zones than the visitor's does not exist for them.</summary>
internal sealed class ScheduleEditor<TRow>(Jukebox jukebox, Changes changes)
    where TRow : ScheduleRow
{
    public required string Kind { get; init; }

    public required MibColumn Status { get; init; }

    public required Func<Schedule, IReadOnlyList<TRow>> Rows { get; init; }

    public required Func<uint, FieldReader, TRow?> Read { get; init; }

    public required Func<Transaction, TRow, Refusal> Put { get; init; }

    public required Func<Transaction, uint, Refusal> Remove { get; init; }

    public List<TRow> List(HttpContext context)
    {
        var state = jukebox.State;
        return [.. Rows(state.Schedule).Where(row => IsVisible(row, state, context))];
    }

    public TRow Find(HttpContext context, uint id) => Find(jukebox.State, context, id);

    public RowStored Add(HttpContext context, GivenField[] fields)
    {
        uint id = 0;
        var done = changes.Make(context, zone: null, transaction =>
        {
            id = Schedule.FreeId(Rows(transaction.State.Schedule));
            var bindings = fields.Where(field => field.Value is not null).Select(field => field.Spell(id));
            return [StepToPut(id, fields, [.. bindings, Status.Spell(id, RowStatus.CreateAndGo)])];
        });
        return new RowStored(id, done.Snmpset);
    }

    public RowStored Replace(HttpContext context, uint id, GivenField[] fields)
    {
        var done = changes.Make(context, zone: null, transaction =>
        {
            _ = Find(transaction.State, context, id);
            return [StepToPut(id, fields, [.. fields.Select(field => field.Spell(id))])];
        });
        return new RowStored(id, done.Snmpset);
    }

    public Done Delete(HttpContext context, uint id)
    {
        _ = Find(context, id);
        return changes.Make(context, zone: null, new Step(transaction => Remove(transaction, id), Status.Spell(id, RowStatus.Destroy)));
    }

    private static bool IsVisible(TRow row, JukeboxState state, HttpContext context)
    {
        var actor = Visitor.Of(context).Actor;
        return actor.Zones is null || state.Zones.Any(zone => actor.MayUse(zone.Name) && row.IsFor(zone.Names));
    }

    private TRow Find(JukeboxState state, HttpContext context, uint id) =>
        Rows(state.Schedule).WithId(id, each => each.Id) is { } row && IsVisible(row, state, context)
            ? row
            : throw ProblemException.NotFound(Kind);

    private Step StepToPut(uint id, GivenField[] fields, string[] bindings)
    {
        var reader = new FieldReader(fields.Select(field => KeyValuePair.Create(field.Key, field.Text)));
        var row = Read(id, reader) ?? throw ProblemException.Invalid(string.Join(' ', reader.Flaws.Select(flaw => flaw.Sentence)));
        return new Step(transaction => Put(transaction, row), bindings);
    }
}
