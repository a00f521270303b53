using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>Binds the objects of the MIB files to the jukebox. Their numbers, syntaxes and access come with them.</summary>
internal sealed class Mib
{
    /// <summary>For what no MIB file of ours declares.</summary>
    public MibBuilder<View, Edit> Builder { get; } = new();

    public void Scalar(MibScalar scalar, Func<View, SnmpValue> read) => Builder.Scalar(scalar.Oid, scalar.Values.Syntax, read);

    public void Scalar(MibScalar scalar, Func<View, SnmpValue> read, Func<Transaction, SnmpValue, Refusal> write) =>
        Writable(scalar, read, (edit, value) => write(edit.Transaction, value).ToStatus());

    /// <summary>For a writer that needs to know the sender, or chooses its own error.</summary>
    public void Writable(MibScalar scalar, Func<View, SnmpValue> read, Func<Edit, SnmpValue, ErrorStatus> write)
    {
        if (!scalar.IsWritable)
        {
            throw new ArgumentException($"{scalar.Name} is read-only.", nameof(scalar));
        }

        Builder.Scalar(scalar.Oid, scalar.Values.Syntax, read, write);
    }

    public void Scalar<T>(MibScalar scalar, Func<View, T> read)
        where T : struct, Enum => Scalar(scalar, Choices.Reader(scalar, read));

    /// <summary>A scalar that reads as 0, and acts each time that it is set to another number, but not on a retry.</summary>
    public void Action(MibScalar scalar, Func<Transaction, long, Refusal> act) => Writable(scalar, _ => 0, (edit, value) =>
    {
        if (value.Number != 0)
        {
            edit.MarkUnsafeToRepeat();
        }

        return act(edit.Transaction, value.Number).ToStatus();
    });

    /// <summary>A read-only scalar that has no instance while its source is null.</summary>
    public void OptionalScalar<T>(MibScalar scalar, Func<View, T?> source, Func<T, SnmpValue> read)
        where T : class
    {
        // To the engine, that is a column with at most one row, whose index is 0.
        var group = new Oid(scalar.Oid.Arcs[..^1]);
        Builder.Table<T>(group, view => source(view) is { } found ? [found] : [], _ => 0)
            .Column(scalar.Oid.Arcs[^1], scalar.Values.Syntax, read);
    }

    /// <summary>An action that does no harm when it is done twice.</summary>
    public void RepeatableAction(MibScalar scalar, Func<Transaction, long, Refusal> act) =>
        Scalar(scalar, _ => 0, (edit, value) => act(edit, value.Number));

    /// <param name="tryPrepare">Applies first the rows of the SET that the value refers to.</param>
    /// <param name="show">What a GET gives, where that is not simply what is stored.</param>
    public void Setting(MibScalar scalar, ZoneSetting setting, Func<Edit, long, bool>? tryPrepare = null, Func<View, long>? show = null)
    {
        if (setting.Choices is { } choices)
        {
            Choices.Check(scalar, choices);
        }

        var initial = setting.Read(ZoneState.New(""));
        if (setting.Range != (scalar.Values.Least, scalar.Values.Most) || !scalar.Values.Contains(initial))
        {
            throw new ArgumentException($"The range or the default of \"{setting.Name}\" does not fit {scalar.Name}.", nameof(setting));
        }

        Writable(scalar, view => show?.Invoke(view) ?? setting.Read(view.Zone), (edit, value) =>
        {
            var hasFailedAlready = tryPrepare?.Invoke(edit, value.Number) == false;
            return hasFailedAlready ? ErrorStatus.NoError : edit.Transaction.Controls.Set(setting, value.Number).ToStatus();
        });
    }

    /// <param name="rows">In rising order of index.</param>
    /// <param name="write">Called once for each row that a SET names.</param>
    /// <param name="leastAccess">What a principal needs for its SETs to reach the writer. Core's commands judge the rest.</param>
    public TableBinding<TRow> Table<TRow>(
        MibTable table,
        Func<View, IReadOnlyList<TRow>> rows,
        Func<TRow, RowIndex> index,
        Func<Edit, RowWrite, RowError>? write = null,
        Access leastAccess = Access.Write)
    {
        var unsafeWrites = new UnsafeWrites();
        var marking = write is null ? null : unsafeWrites.MarkedBefore(write);
        var builder = Builder.Table(table.Entry, rows, index, marking, leastAccess, hasTwoIndexes: table.Indexes == 2);
        return new TableBinding<TRow>(table, builder, unsafeWrites);
    }
}
