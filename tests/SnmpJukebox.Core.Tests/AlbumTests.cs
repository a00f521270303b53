using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Tests;

public class AlbumTests
{
    [Fact]
    public void KnownDisc_GetsItsCddbIdWhateverTheOrderOfItsFiles()
    {
        int[] frames = [7_939_176, 4_799_256, 6_297_480, 5_383_140, 5_246_136, 5_052_684, 5_013_876];

        var catalogue = Songs.List([.. Enumerable.Range(1, 7).Select(id =>
            Songs.Make((uint)id, $"{id}.wav", "Artist", "Album", track: 8 - id) with { Duration = FrameTime.ToTime(frames[7 - id], 44_100) })]);

        Assert.All(catalogue.Songs, row => Assert.Equal("5a038407", row.DiscId));
    }

    [Theory]
    [InlineData("1 2|3", "A/1.mp3,A,Hits,1", "A/2.mp3,A,Hits,2", "B/1.mp3,B,Hits,1")]
    [InlineData("1|2", "a.mp3,A,Hits,1", "b.mp3,B,Hits,1")]
    [InlineData("1 2 3", "Mix/1.mp3,A,Mix,1", "Mix/2.mp3,B,Mix,2", "Mix/3.mp3,C,MIX,3")]
    [InlineData("1 2", "A/Mix/1.mp3,A,Mix,1,0,Various", "B/Mix/2.mp3,B,Mix,2,0,Various")]
    [InlineData("1 2", "Mix/CD1/1.mp3,A,Mix,1,1", "Mix/CD2/1.mp3,B,Mix,1,2")]
    [InlineData("2 1", "a.mp3,A,Wall (Disc 2),1,2", "b.mp3,A,Wall (Disc 1),1,1")]
    [InlineData("1 2", "A/1.mp3,A,Live,1,0,A", "A/2.mp3,A feat. B,Live,2")]
    [InlineData("1 2|3 4", "A/1.mp3,A,Hits,1", "A/2.mp3,A & C,Hits,2", "B/1.mp3,B,Hits,1", "B/2.mp3,B feat. C,Hits,2")]
    public void Songs_GroupIntoTheAlbumsThatPeopleMean(string expected, params string[] songs)
    {
        var albums = AlbumGrouping.Group(songs.Select(song => song.Split(',')).Select((fields, i) => Songs.Make(
            (uint)i + 1, fields[0], fields[1], fields[2], fields[3][0] - '0', fields.Length > 4 ? fields[4][0] - '0' : 0, fields.ElementAtOrDefault(5) ?? "")).ToList());

        Assert.Equal(expected, string.Join('|', albums.SelectMany(namesakes => namesakes).Select(album => string.Join(' ', album.Songs.Select(song => song.Id)))));
    }

    [Fact]
    public void EachDiscAndEachCopy_HasAnIdOfItsOwnTracks()
    {
        var catalogue = Songs.List([
            Songs.Make(1, "A/1.wav", "A", "X", track: 1, disc: 1),
            Songs.Make(2, "A/2.wav", "A", "X", track: 2, disc: 1),
            Songs.Make(3, "A/3.wav", "A", "X", track: 1, disc: 2),
            Songs.Make(4, "Copy/1.wav", "A", "X", track: 1, disc: 1),
            Songs.Make(5, "Copy/2.wav", "A", "X", track: 2, disc: 1),
            Songs.Make(6, "single.wav", "A")]);

        Assert.Equal(["0500c802", "0500c802", "02006401", "0500c802", "0500c802", ""], catalogue.Songs.Select(row => row.DiscId));
    }
}
