namespace SnmpJukebox.Core.Library;

/// <summary>Where on its album a song's tags put it.</summary>
internal readonly record struct AlbumPlace(int Disc, int Side, int Track) : IComparable<AlbumPlace>
{
    public static AlbumPlace Of(Song song)
    {
        var tags = song.Tags;
        return new AlbumPlace(Math.Max(1, tags.Disc), tags.Shared.Side, tags.Track);
    }

    /// <summary>By place, and then by path.</summary>
    public static void Sort(Song[] songs) => Array.Sort(songs, (left, right) =>
    {
        var order = Of(left).CompareTo(Of(right));
        return order != 0 ? order : left.File.ComparePath(right.File);
    });

    /// <summary>Whether each song comes after the one before, so that no place is taken twice.</summary>
    public static bool Rise(Song[] songs)
    {
        for (var next = 1; next < songs.Length; next++)
        {
            if (Of(songs[next]).CompareTo(Of(songs[next - 1])) <= 0)
            {
                return false;
            }
        }

        return true;
    }

    public static bool Repeat(IEnumerable<Song> songs)
    {
        HashSet<AlbumPlace> seen = [];
        return songs.Any(song => song.Tags.Track > 0 && !seen.Add(Of(song)));
    }

    /// <summary>What two songs of one album never share: a place, or with no track number a title.</summary>
    public static (AlbumPlace Place, string Title) ClaimOf(Song song) => (Of(song), song.Tags.Track > 0 ? "" : song.Tags.Title.Value);

    public int CompareTo(AlbumPlace other)
    {
        if (Disc != other.Disc)
        {
            return Disc.CompareTo(other.Disc);
        }

        return Side != other.Side ? Side.CompareTo(other.Side) : Track.CompareTo(other.Track);
    }
}
