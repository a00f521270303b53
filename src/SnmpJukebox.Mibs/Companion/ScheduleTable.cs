using System.Security.Cryptography;
using System.Text;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>A column that stands for one field of a slot or a timer.</summary>
/// <param name="Read">Null for text, which reads as it was written.</param>
internal sealed record FieldColumn<TRow>(MibColumn Column, string Key, Func<TRow, SnmpValue>? Read = null);

/// <summary>What jbSlotTable and jbTimerTable have in common: a SET gives fields as text, and Core reads them.</summary>
internal sealed class ScheduleTable<TRow>
    where TRow : ScheduleRow
{
    // StorageType's numbers.
    private const int NonVolatile = 3;
    private const int ReadOnly = 5;

    public required MibTable Table { get; init; }

    public required FieldColumn<TRow>[] Fields { get; init; }

    public required MibColumn StorageType { get; init; }

    public required MibColumn Status { get; init; }

    public required Func<Schedule, IReadOnlyList<TRow>> Rows { get; init; }

    public required Func<uint, FieldReader, TRow?> Read { get; init; }

    public required Func<Transaction, TRow, Refusal> Put { get; init; }

    public required Func<Transaction, uint, Refusal> Remove { get; init; }

    public void Declare(Mib mib)
    {
        var onlyNonVolatile = StorageType with { Values = StorageType.Values.Within(NonVolatile, NonVolatile) };
        var table = mib.Table(Table, view => Rows(view.State.Schedule), row => row.Id, Write)
            .Column(onlyNonVolatile, row => row.IsFromSettings ? ReadOnly : NonVolatile)
            .Status(Status);
        foreach (var field in Fields)
        {
            table.Column(field.Column, field.Read ?? (row => row[field.Key]));
        }
    }

    // A number below 0 stands for a field that is not given.
    private static string TextOf(MibColumn column, SnmpValue value)
    {
        if (value.Type == SnmpType.OctetString)
        {
            return value.Text;
        }

        return value.Number < 0 ? "" : column.Values.LabelOf(value.Number) ?? $"{value.Number}";
    }

    private RowError Write(Edit edit, RowWrite row)
    {
        var id = row.Index.First;
        var found = Rows(edit.Transaction.State.Schedule).WithId(id, each => each.Id);
        var status = row.Status(Status);
        if (status == RowStatus.Destroy)
        {
            return found is null ? RowError.None : Remove(edit.Transaction, id).At(Status);
        }

        if (found is { IsFromSettings: true })
        {
            return Put(edit.Transaction, found).At(Status);
        }

        if (id > ScheduleRow.HighestStoredId)
        {
            return new RowError(Status, ErrorStatus.NoCreation);
        }

        if (status == RowStatus.CreateAndGo)
        {
            return Create(edit, row, exists: found is not null);
        }

        if (found is null)
        {
            return new RowError(Status, status is null ? ErrorStatus.InconsistentName : ErrorStatus.InconsistentValue);
        }

        return Store(edit, row, found.Fields.SetItems(GivenIn(row)));
    }

    private RowError Create(Edit edit, RowWrite row, bool exists)
    {
        var fields = Encoding.UTF8.GetBytes(string.Join('\0', GivenIn(row)));
        var isRetry = edit.IsRetry($"{Table.Name} {row.Index} {Convert.ToBase64String(SHA256.HashData(fields))}");
        if (exists)
        {
            return isRetry ? RowError.None : new RowError(Status, ErrorStatus.InconsistentValue);
        }

        return Store(edit, row, GivenIn(row));
    }

    private RowError Store(Edit edit, RowWrite row, IEnumerable<KeyValuePair<string, string>> fields)
    {
        var reader = new FieldReader(fields);
        if (Read(row.Index.First, reader) is { } read)
        {
            var refusal = Put(edit.Transaction, read);
            return refusal.At(refusal is Refusal.UnknownId or Refusal.NotAllowed ? ColumnOf(Keys.Zones) : Status);
        }

        var flaw = reader.Flaws.MaxBy(each => each.IsMalformed)!;
        edit.Explain(flaw.Sentence);
        return flaw.IsMalformed ? new RowError(ColumnOf(flaw.Key), ErrorStatus.WrongValue) : new RowError(Status, ErrorStatus.InconsistentValue);
    }

    private MibColumn ColumnOf(string key) => Fields.First(field => field.Key == key).Column;

    private IEnumerable<KeyValuePair<string, string>> GivenIn(RowWrite row) => Fields
        .Where(field => row[field.Column] is not null)
        .Select(field => KeyValuePair.Create(field.Key, TextOf(field.Column, row[field.Column]!.Value)));
}
