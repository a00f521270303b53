using CsCheck;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Tests;

public class ObjectTreeTests
{
    private static readonly Gen<uint> Arc = Gen.OneOf(0u, 1u, 2u, 3u, 127u, 128u, 1u << 31, uint.MaxValue);
    private static readonly Comparer<uint[]> ByArcs = Comparer<uint[]>.Create((left, right) => left.AsSpan().SequenceCompareTo(right));

    [Fact]
    public void AnyTreeAndName_GetAndGetNextAgreeWithASortedList() => Seeded.Check(
        Gen.Select(Gen.Select(Arc, Arc, Gen.Bool, Arc.Array[0, 6]).Array[0, 12], Arc.Array[0, 5].Array[60]),
        drawn =>
        {
            var mib = new MibBuilder<object, TestMib.Addition>();
            List<uint[]> instances = [];
            foreach (var (group, number, isScalar, indexes) in drawn.Item1.DistinctBy(each => (each.Item1, each.Item2)))
            {
                uint[] rows = isScalar ? [0] : [.. indexes.Where(index => index > 0).Distinct().Order()];
                instances.AddRange(rows.Select(row => (uint[])[1, 3, group, number, row]));
                if (isScalar)
                {
                    mib.Scalar(new Oid(1, 3, group, number), Syntax.Unsigned32(), _ => 0);
                }
                else
                {
                    mib.Table(new Oid(1, 3, group), _ => rows, row => (RowIndex)row).Column(number, Syntax.Unsigned32(), row => row);
                }
            }

            instances.Sort(ByArcs);
            var tree = mib.Build("main", () => mib, _ => throw new NotSupportedException()).Tree;
            foreach (var name in drawn.Item2.Select(tail => (uint[])[1, 3, .. tail]).Concat(instances))
            {
                List<uint[]> walked = [];
                for (var cursor = tree.After(mib, name); tree.TryReadNext(mib, ref cursor, out var next);)
                {
                    walked.Add(next.Name);
                }

                Assert.Equal(instances.Where(instance => ByArcs.Compare(instance, name) > 0), walked);
                Assert.Equal(instances.BinarySearch(name, ByArcs) >= 0, tree.Get(mib, name).Type == SnmpType.Gauge32);
            }
        },
        count: 300);

    [Fact]
    public void SuccessorInAMillionRows_LooksAtAboutTwenty()
    {
        var looks = 0;
        var rows = Enumerable.Range(1, 1_000_000).ToArray();
        var mib = new MibBuilder<object, TestMib.Addition>();
        mib.Table(new Oid(1, 3), _ => rows, IndexOf).Column(1, Syntax.Integer32(), row => row);
        var tree = mib.Build("main", () => mib, _ => throw new NotSupportedException()).Tree;

        var cursor = tree.After(mib, [1, 3, 1, 765_431]);

        Assert.True(tree.TryReadNext(mib, ref cursor, out var next));
        Assert.Equal(765_432u, next.Index.First);
        Assert.InRange(looks, 2, 21);

        RowIndex IndexOf(int row)
        {
            looks++;
            return (uint)row;
        }
    }
}
