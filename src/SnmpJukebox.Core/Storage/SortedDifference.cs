namespace SnmpJukebox.Core.Storage;

internal static class SortedDifference
{
    /// <summary>Walks two lists of immutable rows that are sorted by key, and calls for what turns the first into the second.</summary>
    public static void Apply<T>(IEnumerable<T> before, IEnumerable<T> after, Func<T, uint> key, Action<T> put, Action<T> remove)
        where T : class
    {
        if (ReferenceEquals(before, after))
        {
            return;
        }

        using var old = before.GetEnumerator();
        var hasOld = old.MoveNext();
        foreach (var row in after)
        {
            var isSame = false;
            for (; hasOld && key(old.Current) <= key(row); hasOld = old.MoveNext())
            {
                isSame = ReferenceEquals(old.Current, row);
                if (key(old.Current) < key(row))
                {
                    remove(old.Current);
                }
            }

            if (!isSame)
            {
                put(row);
            }
        }

        for (; hasOld; hasOld = old.MoveNext())
        {
            remove(old.Current);
        }
    }
}
