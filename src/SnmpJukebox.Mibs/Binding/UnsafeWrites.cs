using SnmpJukebox.Snmp.Objects;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>The writes to one table that are not safe to repeat.</summary>
internal sealed class UnsafeWrites
{
    private readonly List<Func<RowWrite, bool>> _tests = [];

    public void Add(Func<RowWrite, bool> isUnsafe) => _tests.Add(isUnsafe);

    /// <summary>The table's writer, but one that first marks a SET that has such a write.</summary>
    public Func<Edit, RowWrite, RowError> MarkedBefore(Func<Edit, RowWrite, RowError> write) => (edit, row) =>
    {
        if (_tests.Any(isUnsafe => isUnsafe(row)))
        {
            edit.MarkUnsafeToRepeat();
        }

        return write(edit, row);
    };
}
