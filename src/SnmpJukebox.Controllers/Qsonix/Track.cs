using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>What replies say of a song. One whose file is away keeps its id and its place in a list, and has no text.</summary>
internal sealed class Track(uint id, Catalogue catalogue)
{
    private readonly ListedSong? _listed = catalogue.FindListed(id);

    public uint Id => id;

    public string Title => Reply.Cut(Tags?.Title.Value ?? "", 512);

    /// <summary>As an album's and a playlist's rows have it.</summary>
    public string ShortTitle => Reply.Cut(Title, 100);

    public int Number => Tags?.Track ?? 0;

    public TimeSpan Duration => _listed?.Song.Duration ?? TimeSpan.Zero;

    public string AlbumTitle => Reply.Cut(Album?.Name ?? "", 100);

    public string AlbumArtist => Album is { } album ? Reply.Cut(album.Detail, 255) : Artist;

    /// <summary>The fields that follow the sequence number in a playlist's row, and in a queue's.</summary>
    public object[] Details => [_listed?.ArtistId ?? 0, Artist, Album?.Id ?? 0, AlbumTitle, .. Reply.Length(Duration)];

    private SongTags? Tags => _listed?.Song.Tags;

    private string Artist => Reply.Cut(Tags?.Artist.Value ?? "", 255);

    private SongGroup? Album => catalogue.FindGroup(GroupKind.Album, _listed?.AlbumId ?? 0);
}
