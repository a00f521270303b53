using System.Collections.Immutable;

namespace SnmpJukebox.Core.Library;

public static class SortedRows
{
    /// <summary>In a list that is sorted by id: the row's place, or the complement of where it would go.</summary>
    public static int PlaceOf<T>(this IReadOnlyList<T> rows, uint id, Func<T, uint> idOf)
    {
        var (low, high) = (0, rows.Count);
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = idOf(rows[middle]) < id ? (middle + 1, high) : (low, middle);
        }

        return low < rows.Count && idOf(rows[low]) == id ? low : ~low;
    }

    public static T? WithId<T>(this IReadOnlyList<T> rows, uint id, Func<T, uint> idOf)
        where T : class => rows.PlaceOf(id, idOf) is >= 0 and var place ? rows[place] : null;

    /// <summary>Adds the row in its place, or replaces the one that has its id.</summary>
    internal static ImmutableList<T> Put<T>(this ImmutableList<T> rows, T row, Func<T, uint> idOf)
    {
        var place = rows.PlaceOf(idOf(row), idOf);
        return place >= 0 ? rows.SetItem(place, row) : rows.Insert(~place, row);
    }
}
