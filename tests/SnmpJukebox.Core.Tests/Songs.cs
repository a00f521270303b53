using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Tests;

internal static class Songs
{
    public static Song Make(
        uint id,
        string path = "song.wav",
        string artist = "",
        string album = "",
        int track = 0,
        int disc = 0,
        string albumArtist = "",
        string genre = "") => new(
        id,
        new MusicFile("/music", path),
        new SongTags(new TagText(path), track, SharedTags.None with
        {
            Artist = new TagText(artist),
            Album = new TagText(album),
            Genre = new TagText(genre),
            Disc = disc,
            AlbumArtist = albumArtist,
        }, null),
        Codec.Wave,
        TimeSpan.FromSeconds(100),
        0);

    public static Catalogue List(Song[] songs) => new([.. songs], [], new GroupIds([]), []);

    public static Catalogue Numbered(int count) => List([.. Enumerable.Range(1, count).Select(id => Make((uint)id))]);
}
