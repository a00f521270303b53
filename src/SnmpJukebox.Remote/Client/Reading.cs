using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Client;

/// <summary>What an agent has answered for some scalars, or for some columns of one row. What it does not have reads as null.</summary>
/// <param name="Index">The row's; 0 for scalars.</param>
internal sealed record Reading(uint Index, IReadOnlyList<ObjectType> Objects, IReadOnlyList<SnmpValue> Values)
{
    public SnmpValue this[ObjectType type] => Values[Objects.Index().First(each => ReferenceEquals(each.Item, type)).Index];

    public bool Has(ObjectType type) => !this[type].IsException;

    public long? Number(ObjectType type) => Has(type) ? this[type].Number : null;

    public string? Text(ObjectType type) => Has(type) ? this[type].Text : null;

    public string? Label(ObjectType type) => Has(type) ? type.LabelOf(this[type]) : null;

    /// <summary>An object's value under a name, in the form that its syntax suggests.</summary>
    public Listing.Cell Cell(string name, ObjectType type) => new(name, Has(type) ? Shown(type, this[type]) : null);

    private static object Shown(ObjectType type, SnmpValue value) => type.Values switch
    {
        var values when ReferenceEquals(values, ValueSet.TruthValue) => value.IsTrue,
        var values when ReferenceEquals(values, ValueSet.DateAndTime) => MibValues.DateAndTime(value),
        { Labels.Count: > 0 } => type.LabelOf(value),
        { Type: SnmpType.OctetString } => value.Text,
        _ => value.Number,
    };
}
