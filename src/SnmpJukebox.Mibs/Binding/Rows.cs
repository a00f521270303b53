using System.Collections;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>A child row of a table with two indexes.</summary>
/// <param name="Place">Within its parent, from 0.</param>
internal readonly record struct Nested<TParent>(TParent Parent, int Place);

/// <summary>Rows that are worked out as they are read, so that a table costs no memory of its own.</summary>
internal sealed class Rows<TRow>(int count, Func<int, TRow> rowAt) : IReadOnlyList<TRow>
{
    public int Count => count;

    public TRow this[int index] => rowAt(index);

    public IEnumerator<TRow> GetEnumerator() => Enumerable.Range(0, count).Select(rowAt).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal static class Rows
{
    /// <summary>The children of all the parents, one after another.</summary>
    public static Rows<Nested<TParent>> Within<TParent>(IEnumerable<TParent> parents, Func<TParent, int> countOf)
    {
        TParent[] filled = [.. parents.Where(parent => countOf(parent) > 0)];
        var starts = new int[filled.Length];
        var total = 0;
        for (var parent = 0; parent < filled.Length; parent++)
        {
            starts[parent] = total;
            total += countOf(filled[parent]);
        }

        return new Rows<Nested<TParent>>(total, row =>
        {
            var found = Array.BinarySearch(starts, row);
            var parent = found >= 0 ? found : ~found - 1;
            return new Nested<TParent>(filled[parent], row - starts[parent]);
        });
    }
}
