namespace SnmpJukebox.Core.Library;

/// <summary>A song, with what is known of it only in the company of the others.</summary>
/// <param name="DiscId">The CDDB id in eight hex digits; empty for a song on no album.</param>
public readonly record struct ListedSong(Song Song, string DiscId);

/// <summary>The songs that can be played now. Immutable: a scan makes a new one.</summary>
public sealed class Catalogue
{
    public const int MostSongs = 1_000_000;

    private readonly uint[] _ids;
    private readonly ListedSong[] _songs;

    /// <param name="songs">In order of id.</param>
    internal Catalogue(IReadOnlyList<Song> songs)
    {
        _ids = [.. songs.Select(song => song.Id)];
        _songs = [.. songs.Select(song => new ListedSong(song, ""))];
        foreach (var disc in AlbumGrouping.Group(songs).SelectMany(album => album.Discs()))
        {
            var discId = Cddb.IdOf(disc);
            foreach (var song in disc)
            {
                _songs[Array.BinarySearch(_ids, song.Id)] = new ListedSong(song, discId);
            }
        }
    }

    /// <summary>In order of id.</summary>
    public IReadOnlyList<ListedSong> Songs => _songs;

    public Song? Find(uint id) => Array.BinarySearch(_ids, id) is >= 0 and var position ? _songs[position].Song : null;
}
