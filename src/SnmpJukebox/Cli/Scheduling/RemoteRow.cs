using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.MibObjects;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli.Scheduling;

/// <summary>A row of jbSlotTable or jbTimerTable, as an agent has given it.</summary>
internal sealed record RemoteRow(RowKind Kind, Reading Values)
{
    public uint Id => Values.Index;

    public string Name => Values[Kind.ColumnOf(Keys.Name)].Text;

    /// <summary>What tells it from the others.</summary>
    public Listing.Cell[] Identity => [new("kind", Kind.Name), new("id", Id), new("name", Name)];

    public Listing.Cell[] Cells =>
    [
        new("id", Id),
        .. Kind.Fields.Select(CellOf),
        new("source", Values.Label(Kind.StorageType) == "readOnly" ? "settings" : "stored"),
    ];

    /// <summary>Null, after a warning, for a row of a newer agent that this program cannot read.</summary>
    public ScheduleRow? Read()
    {
        var reader = new FieldReader(Kind.Fields.Select(field => KeyValuePair.Create(field.Key, TextOf(field.Column))));
        var row = Kind.Read(Id, reader);
        if (row is null)
        {
            Listing.Warn($"The {Kind.Name} {Name} is left out, since it needs a newer snmpjukebox: {reader.Flaws[0].Clause}.");
        }

        return row;
    }

    // A number below 0 stands for a field that is not given.
    private string TextOf(MibColumn column)
    {
        var value = Values[column];
        if (value.Type == SnmpType.OctetString)
        {
            return value.Text;
        }

        return value.IsException || value.Number < 0 ? "" : column.Values.LabelOf(value.Number) ?? $"{value.Number}";
    }

    // A person is not shown what is the default, so that a column which no row uses is left out.
    private Listing.Cell CellOf(RowField field)
    {
        var cell = Values.Cell(field.Key, field.Column);
        return (field.Key, cell.Value) switch
        {
            (Keys.Volume, < 0L) => cell with { Value = null },
            (Keys.MaxVolume, 100L) or (Keys.Priority, "normal") or (Keys.WhenClosed, false) => cell with { Shown = "" },
            (Keys.Play, "") => cell with { Value = $"{SlotMusic.Library}" },
            _ => cell,
        };
    }
}
