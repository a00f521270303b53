using SnmpJukebox.Core.Commands;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Binding;

internal static class Refusals
{
    public static ErrorStatus ToStatus(this Refusal refusal) => refusal switch
    {
        Refusal.None => ErrorStatus.NoError,
        Refusal.NotAllowed => ErrorStatus.NoAccess,
        Refusal.Full => ErrorStatus.ResourceUnavailable,
        Refusal.NoSuchEntry => ErrorStatus.InconsistentName,
        Refusal.ReadOnly => ErrorStatus.NotWritable,
        _ => ErrorStatus.InconsistentValue,
    };

    public static RowError At(this Refusal refusal, uint column) => new(column, refusal.ToStatus());

    /// <summary>An unknown id is that column's fault, and anything else the row's status's.</summary>
    public static RowError At(this Refusal refusal, uint idColumn, uint statusColumn) =>
        refusal.At(refusal == Refusal.UnknownId ? idColumn : statusColumn);

    /// <summary>Goes on to a column's command if all has been well so far and the SET has that column.</summary>
    public static RowError Then(this RowError error, RowWrite row, uint column, Func<SnmpValue, Refusal> command)
    {
        if (error.Status != ErrorStatus.NoError || row[column] is not { } value)
        {
            return error;
        }

        return command(value).At(column);
    }
}
