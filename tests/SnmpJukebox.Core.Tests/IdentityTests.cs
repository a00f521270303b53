namespace SnmpJukebox.Core.Tests;

public sealed class IdentityTests : IDisposable
{
    private readonly FakeMusic _music = new FakeMusic().Add("a/1.mp3", recording: 1, "TIT2=One").Add("b/2.mp3", recording: 2, "TIT2=Second");

    public IdentityTests() => Assert.Equal("1=a/1.mp3 2=b/2.mp3", _music.Ids());

    [Fact]
    public void MovedAndRetaggedAtOnce_KeepsItsId()
    {
        File.Delete(_music["a/1.mp3"]);

        Assert.Equal("1=z/new.mp3 2=b/2.mp3", _music.Add("z/new.mp3", recording: 1, "TIT2=A much longer title", "TPE1=Someone").Ids());
    }

    [Theory]
    [InlineData("mp3")]
    [InlineData("wav")]
    [InlineData("flac")]
    [InlineData("ogg")]
    [InlineData("opus")]
    [InlineData("m4a")]
    public void RetaggedByFfmpegUnderAnotherName_KeepsItsId(string extension)
    {
        var before = Media.Ffmpeg(_music["old." + extension], Sound.Noise(2, seed: 1), "-metadata title=Old");
        _music.Scan();

        Tool.Run("ffmpeg", "-v", "error", "-i", before, "-c", "copy", "-metadata", "comment=" + new string('x', 70_000), _music["new." + extension]).Succeeded();
        File.Delete(before);

        Assert.EndsWith("3=new." + extension, _music.Ids());
    }

    [Fact]
    public void SwappedNames_SwapIds() => Assert.Equal("1=b/2.mp3 2=a/1.mp3", _music.Move("a/1.mp3", "x").Move("b/2.mp3", "a/1.mp3").Move("x", "b/2.mp3").Ids());

    [Fact]
    public void TwoCopies_AreTwoSongsAndEachFollowsItsOwnMove()
    {
        Assert.Equal("1=a/1.mp3 2=b/2.mp3 3=0/1.mp3", _music.Add("0/1.mp3", recording: 1, "TIT2=One").Ids());
        Assert.Equal("1=x/a/1.mp3 2=b/2.mp3 3=x/0/1.mp3", _music.Move("a", "x/a").Move("0", "x/0").Ids());
    }

    [Fact]
    public void AnotherSongAtTheSamePath_GetsANewId() => Assert.Equal("2=b/2.mp3 3=a/1.mp3", _music.Add("a/1.mp3", recording: 9, "TIT2=Other").Ids());

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void AnotherSongThatAlsoStartsWithSilence_GetsANewId(int seconds)
    {
        _music.Add("c.wav", Recording("Three", 2, seed: 1)).Scan();

        Assert.EndsWith(" 4=c.wav", _music.Add("c.wav", Recording("Four", seconds, seed: 2)).Ids());

        static byte[] Recording(string title, int seconds, int seed) => [.. Media.Wav([.. new short[44_100], .. Sound.Noise(seconds, seed)]), .. Media.Chunk("id3 ", Id3.V23("TIT2=" + title))];
    }

    [Fact]
    public void MoveThatIsSeenOnlyWhereItEnds_KeepsTheId() => Assert.Equal("1=new/1.mp3 2=b/2.mp3", _music.Move("a/1.mp3", "new/1.mp3").Ids(within: "new"));

    [Fact]
    public void CopyThatIsSeenWithoutItsOriginal_GetsANewId() => Assert.Equal("1=a/1.mp3 2=b/2.mp3 3=new/1.mp3", _music.Add("new/1.mp3", recording: 1).Ids(within: "new"));

    [Fact]
    public void OneRecordingOnTwoAlbums_KeepsEachIdWhenBothMove()
    {
        _music.Add("c/1.mp3", recording: 1, "TIT2=One", "TALB=Best Of").Scan();

        Assert.Equal("1=y/z.mp3 2=b/2.mp3 3=x/z.mp3", _music.Move("a/1.mp3", "y/z.mp3").Move("c/1.mp3", "x/z.mp3").Ids());
    }

    [Fact]
    public void SongRippedAgain_KeepsItsId() => Assert.Equal("1=a/1.mp3 2=b/2.mp3", _music.Add("a/1.mp3", recording: 9, "TIT2=One", "TRCK=1").Ids());

    [Fact]
    public void FileStillBeingCopied_EndsUpRightUnderOneId()
    {
        byte[] whole = [.. Media.SilentMp3(frames: 1000, seed: 3), .. Id3.V1("Whole", "", "", "", 0, 255)];
        _music.Add("c.mp3", []).Scan();
        _music.Add("c.mp3", whole[..10_000]).Scan();

        var song = _music.Add("c.mp3", whole).Scan()[^1];

        Assert.Equal((3u, "Whole", TimeSpan.FromSeconds(36)), (song.Id, song.Tags.Title.Value, song.Duration));
    }

    [Theory]
    [InlineData("a", "2=b/2.mp3")]
    [InlineData("", "")]
    public void ShareThatIsAway_IsHiddenAndReturnsWithItsIdsWhateverItsTimes(string share, string meanwhile)
    {
        Assert.Equal(meanwhile, _music.Move(share, "../away").Ids());
        File.SetLastWriteTimeUtc(Directory.GetFiles(_music["../away"], "1.mp3", SearchOption.AllDirectories)[0], DateTime.UnixEpoch);
        Tool.Run("cp", "-a", _music["../away"] + "/.", _music[share]).Succeeded();

        Assert.Equal("1=a/1.mp3 2=b/2.mp3", _music.Ids());
    }

    [Fact]
    public void Rescan_OpensOnlyWhatChanged()
    {
        _music.Add("junk.mp3", [1, 2, 3]).Scan();

        _music.Add("b/2.mp3", recording: 2, "TIT2=Retagged").Scan();

        Assert.Equal((1, "junk.mp3"), (_music.FilesOpened, Assert.Single(_music.Skipped).File.Path));
    }

    [Fact]
    public void InterruptedScan_GoesOnWhereItWasInPathOrder()
    {
        Enumerable.Range(1000, 700).ToList().ForEach(number => _music.Add($"c/{number}.mp3", number));
        using var stop = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => _music.Scan(_ => stop.Cancel(), stopping: stop.Token));

        var songs = _music.Scan();

        Assert.Equal(200, _music.FilesOpened);
        Assert.Equal(Enumerable.Range(1000, 700).Select(number => $"c/{number}.mp3"), songs.Skip(2).Select(song => song.File.Path));
    }

    public void Dispose() => _music.Dispose();
}
