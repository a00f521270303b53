using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>What the tables need of one catalogue, worked out once.</summary>
internal sealed class LibraryRows(Catalogue catalogue)
{
    /// <summary>The rows of auDbSongEncoding, so that a GETNEXT need not step over a library of FLAC one song at a time.</summary>
    public Song[] SongsInDraftEncodings { get; } = [.. catalogue.Songs.Select(row => row.Song).Where(IsInDraftEncoding)];

    public Dictionary<GroupKind, Rows<Nested<SongGroup>>> GroupSongs { get; } =
        Enum.GetValues<GroupKind>().ToDictionary(kind => kind, kind => Rows.Within(catalogue.Groups(kind), group => group.Songs.Count));

    // The draft's encodings are the first of our codecs, with the same numbers.
    private static bool IsInDraftEncoding(Song song) => Au.DbSongEncoding.Values.Contains((int)song.Codec);
}
