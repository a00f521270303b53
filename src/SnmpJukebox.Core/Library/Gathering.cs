namespace SnmpJukebox.Core.Library;

internal static class Gathering
{
    /// <summary>GroupBy for songs whose neighbours mostly share their tags: a key is looked up only where those change.</summary>
    public static OrderedDictionary<TKey, List<Song>> Gather<TKey>(this List<Song> songs, Func<SharedTags, TKey> keyOf, IEqualityComparer<TKey> comparer)
        where TKey : notnull
    {
        var groups = new OrderedDictionary<TKey, List<Song>>(comparer);
        (SharedTags? Tags, List<Song> Group) last = (null, []);
        foreach (var song in songs)
        {
            if (!ReferenceEquals(song.Tags.Shared, last.Tags))
            {
                var key = keyOf(song.Tags.Shared);
                last = (song.Tags.Shared, groups.TryGetValue(key, out var known) ? known : groups[key] = []);
            }

            last.Group.Add(song);
        }

        return groups;
    }
}
