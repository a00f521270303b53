using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Tests;

/// <summary>A small MIB: a counter that SETs add to, a scalar that throws, and a table of text.</summary>
internal sealed class TestMib
{
    public const string Total = "1.3.6.1.9.1.0";
    public const string Entry = "1.3.6.1.9.2.1";
    public const string Broken = "1.3.6.1.8.0";

    private readonly (uint Index, string Text)[] _rows;

    public TestMib(int rows = 3, int textLength = 5)
    {
        _rows = [.. Enumerable.Range(1, rows).Select(row => ((uint)row, new string('x', textLength)))];
        var mib = new MibBuilder<TestMib, Addition>();
        mib.Scalar(Oid.Parse(Broken[..^2]), Syntax.Integer32(), _ => throw new InvalidOperationException(), (_, _) => throw new InvalidOperationException());
        mib.Scalar(Oid.Parse(Total[..^2]), Syntax.Integer32(0, 100), view => view.Sum, (edit, value) =>
        {
            edit.Amount = value.Number;
            return value.Number == 13 ? ErrorStatus.InconsistentValue : ErrorStatus.NoError;
        });
        mib.Table(Oid.Parse(Entry), view => view._rows, row => row.Index)
            .Column(2, Syntax.OctetString(0, ushort.MaxValue), row => row.Text)
            .Column(3, Syntax.Unsigned32(), row => uint.MaxValue - row.Index + 1);
        Context = mib.Build("main", () => this, _ => new Addition(this));
    }

    public MibContext Context { get; }

    public long Sum { get; private set; }

    public Func<bool> Commit { get; set; } = () => true;

    internal sealed class Addition(TestMib mib) : ISetTransaction
    {
        public long Amount { get; set; }

        public bool TryStore() => mib.Commit();

        public void Publish() => mib.Sum += Amount;

        public bool TryUndo() => true;

        public void Dispose()
        {
        }
    }
}
