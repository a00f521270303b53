using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Tests.Naming;

public sealed class AlbumOrderTests : IDisposable
{
    private readonly Shelf _shelf = new();

    // A song is "path,track" and then any frames that differ. Its title is its place in the list, from 1.
    [Theory]
    [InlineData("1 2 3 4 5", "x/e.mp3,A1", "x/d.mp3,A2", "x/c.mp3,B1", "x/b.mp3,c1", "x/a.mp3,D1")]
    [InlineData("1 2 3 4", "x/d.mp3,A-2", "x/c.mp3,A-10", "x/b.mp3,AA-1", "x/a.mp3,Side B 1")]
    [InlineData("1 2 3 4", "x/d.mp3,1-2", "x/c.mp3,1-10", "x/b.mp3,2-1", "x/a.mp3,2-2")]
    [InlineData("1 2 3 4", "x/d.mp3,1.01", "x/c.mp3,1.02", "x/b.mp3,2.01", "x/a.mp3,CD2-2")]
    [InlineData("1 2 3", "x/c.mp3,1-12", "x/b.mp3,2-12", "x/a.mp3,10-12")]
    [InlineData("1 2 3", "x/Диск 1/1.mp3,1", "x/Диск 1/2.mp3,2", "x/Диск 2/1.mp3,1")]
    [InlineData("1 2 3", "x/Digital Media 01/1.mp3,1", "x/Digital Media 01/2.mp3,2", "x/Digital Media 02/1.mp3,1")]
    [InlineData("1 2 3", "x/c.mp3,A", "x/b.mp3,AA", "x/a.mp3,B")]
    [InlineData("1 2 3", "x/c.mp3,1,TPOS=A", "x/b.mp3,2,TPOS=A", "x/a.mp3,1,TPOS=B")]
    [InlineData("1 2 3", "x/A1.mp3,1", "x/A2.mp3,2", "x/B1.mp3,1")]
    [InlineData("1 2 3", "x/1-1.mp3,1", "x/1-2.mp3,2", "x/2-1.mp3,1")]
    [InlineData("1 2 3 4", "x/1.mp3,1", "x/2.mp3,2", "x/3.mp3,2", "x/4.mp3,4")]
    [InlineData("1 2 3", "x/Side A/1.mp3,1", "x/Side A/2.mp3,2", "x/Side B/1.mp3,1")]
    [InlineData("1 2 3", "x/LP1/Side A/1.mp3,1", "x/LP1/Side B/1.mp3,1", "x/LP2/Side A/1.mp3,1")]
    [InlineData("1 2 3", "x/Disc 2 - Dusk/1.mp3,1", "x/Disc 2 - Dusk/2.mp3,2", "x/Disc 10 - Dawn/1.mp3,1")]
    [InlineData("1 2 3", "x/CD 01/1.mp3,1,TPOS=1", "x/CD 01/2.mp3,2,TPOS=1", "x/CD 02/1.mp3,1,TPOS=1")]
    [InlineData("1 2 3", "x/Disc Three/1.mp3,1", "x/Disc Three/2.mp3,2", "x/Disc Four/1.mp3,1")]
    [InlineData("1 2 3", "x/Vol. 1/1.mp3,1,TYER=1990", "x/Vol. 1/2.mp3,2,TYER=1990", "x/Vol. 2/1.mp3,1,TYER=1995")]
    [InlineData("1 2 3", "x (CD1 Dawn)/1.mp3,1", "x (CD1 Dawn)/2.mp3,2,TPE1=B", "x (CD2 Dusk)/1.mp3,1,TPE1=C")]
    [InlineData("1 2 3", "x/1.mp3,1", "x/2.mp3,2", "x/0 Demos/1.mp3,1")]
    [InlineData("1 2 3", "x/1.mp3,1,TYER=1990", "x/2.mp3,2,TYER=1990", "x/Bonus Tracks/1.mp3,1,TYER=2010")]
    [InlineData("1 2 3", "x/CD1/1.mp3,1", "x/CD2/1.mp3,1", "x/Bonus/1.mp3,")]
    [InlineData("1 2 3", "x/1.mp3,1,TYER=1961", "x/2.mp3,2,TYER=1972", "x/3.mp3,2,TYER=1983")]
    [InlineData("1 2", "b/1.mp3,1,TYER=1961,TPE2=V", "a/2.mp3,2,TYER=1972,TPE2=V,TPE1=B")]
    [InlineData("1 2", "x/1.mp3,1,TXXX=MusicBrainz Album Id\0\uFEFFa", "x/2.mp3,2,TXXX=MusicBrainz Album Id\0\uFEFFb")]
    public void OneAlbum_StaysWholeAndInOrder(string expected, params string[] songs) => Assert.Equal(expected, Albums(songs));

    [Theory]
    [InlineData("1 2|3 4", "a/1.mp3,1", "a/2.mp3,2", "b/1.mp3,1", "b/2.mp3,2")]
    [InlineData("1 2|3 4", "a/1.mp3,1,TYER=1994", "a/2.mp3,2,TYER=1994", "b/5.mp3,5,TYER=2008", "b/6.mp3,6,TYER=2008")]
    [InlineData("1 2|3 4", "1a.mp3,1,TYER=1994", "2a.mp3,2,TYER=1994", "1b.mp3,1,TYER=2008", "2b.mp3,2,TYER=2008")]
    [InlineData("1|2", "a/1.mp3,1,TXXX=MusicBrainz Album Id\0\uFEFFa", "b/2.mp3,2,TXXX=MusicBrainz Album Id\0\uFEFFb")]
    [InlineData("1|2", "a.mp3,1,TXXX=MusicBrainz Album Id\0\uFEFFa", "b.mp3,1,TXXX=MusicBrainz Album Id\0\uFEFFb")]
    [InlineData("1 2|3 4", "x/1.mp2,1", "x/2.mp2,2", "x/1.mp3,1", "x/2.mp3,2")]
    [InlineData("1 2|1 2", "x/1.mp3,1", "x/2.mp3,2", "x/copy/1.mp3,1,TIT2=1", "x/copy/2.mp3,2,TIT2=2")]
    [InlineData("1 2|1 2", "a/1.mp3,", "a/2.mp3,", "b/1.mp3,,TIT2=1", "b/2.mp3,,TIT2=2")]
    [InlineData("1 2|3 4", "a/1.mp3,1", "a/2.mp3,2,TPE1=B", "b/1.mp3,1,TPE1=C", "b/2.mp3,2,TPE1=D")]
    [InlineData("1|2 3", "a/CD2/1.mp3,1", "b/CD1/1.mp3,1", "b/CD2/1.mp3,1")]
    public void Namesakes_AreAlbumsOfTheirOwn(string expected, params string[] songs) => Assert.Equal(expected, Albums(songs));

    [Theory]
    [InlineData("Otter/Set/CD1 - Dawn/01 One.mp3", "Otter", "Set", 1)]
    [InlineData("Otter/Set/Side B/01 One.mp3", "Otter", "Set", 0)]
    [InlineData("Otter/Set (Disc 2)/01 One.mp3", "Otter", "Set", 2)]
    [InlineData("Otter/Vol. 4/01 One.mp3", "Otter", "Vol. 4", 0)]
    [InlineData("Otter/Set [LP 24-96]/01 One.mp3", "Otter", "Set [LP 24-96]", 0)]
    [InlineData("Otter/Discovery/01 One.mp3", "Otter", "Discovery", 0)]
    public void UntaggedSong_TakesItsAlbumFromAboveTheDisc(string path, string artist, string album, int disc)
    {
        var tags = _shelf.Add(path).Scan().Songs[0].Song.Tags;

        Assert.Equal((artist, album, disc), (tags.Artist.Value, tags.Album.Value, tags.Disc));
    }

    [Fact]
    public void TwoImagesInOneFolder_PlayOneAfterTheOther()
    {
        var catalogue = Songs.List([Track(1, "Dusk", 1), Track(2, "Dusk", 2), Track(3, "Dawn", 1), Track(4, "Dawn", 2)]);

        Assert.Equal("1 Set: 3 4 1 2", Shelf.Describe(catalogue, GroupKind.Album));

        static Song Track(uint id, string image, int track) => Songs.Make(id, $"Set/{image}.flac", "Otter", "Set", track);
    }

    [Fact]
    public void Namesakes_KeepTheirIdsAsOthersComeMoveAndGo()
    {
        AddCopy("m");
        Assert.Equal("1 X: 1 2", Shelf.Describe(_shelf.Scan(), GroupKind.Album));

        AddCopy("a");
        Assert.Equal("1 X: 1 2|2 X: 3 4", Shelf.Describe(_shelf.Scan(), GroupKind.Album));

        Directory.Move(_shelf["a"], _shelf["z"]);
        Directory.Move(_shelf["m"], _shelf["../away"]);
        File.Delete(_shelf["z/1.mp3"]);
        Assert.Equal("2 X: 4", Shelf.Describe(_shelf.Scan(), GroupKind.Album));

        AddCopy("b");
        _shelf.Scan();
        Directory.Move(_shelf["../away"], _shelf["m"]);
        Assert.Equal("1 X: 1 2|2 X: 4|3 X: 5 6", Shelf.Describe(_shelf.Scan(), GroupKind.Album));

        void AddCopy(string folder) => _shelf.Add($"{folder}/1.mp3", "TALB=X", "TRCK=1").Add($"{folder}/2.mp3", "TALB=X", "TRCK=2");
    }

    public void Dispose() => _shelf.Dispose();

    private string Albums(string[] songs)
    {
        foreach (var (place, fields) in songs.Select(song => song.Split(',')).Index())
        {
            _shelf.Add(fields[0], [.. fields[2..], $"TIT2={place + 1}", "TPE1=A", "TALB=Title", $"TRCK={fields[1]}"]);
        }

        var albums = _shelf.Scan().Groups(GroupKind.Album).Select(album => string.Join(' ', album.Songs.Select(song => song.Tags.Title)));
        return string.Join('|', albums.Order(StringComparer.Ordinal));
    }
}
