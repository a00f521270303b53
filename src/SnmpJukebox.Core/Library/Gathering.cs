namespace SnmpJukebox.Core.Library;

internal static class Gathering
{
    /// <summary>GroupBy for songs whose neighbours mostly belong with them: a key is looked up only where it changes.</summary>
    public static OrderedDictionary<TKey, List<Song>> Gather<TKey>(this IEnumerable<Song> songs, Func<Song, TKey> keyOf, IEqualityComparer<TKey> comparer)
        where TKey : notnull
    {
        var groups = new OrderedDictionary<TKey, List<Song>>(comparer);
        (TKey? Key, List<Song>? Songs) last = default;
        foreach (var song in songs)
        {
            var key = keyOf(song);
            if (last.Songs is null || !comparer.Equals(key, last.Key))
            {
                last = (key, groups.TryGetValue(key, out var known) ? known : groups[key] = []);
            }

            last.Songs.Add(song);
        }

        return groups;
    }
}
