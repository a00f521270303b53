using System.Text;
using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Images;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Tests.Announcing;
using SnmpJukebox.Core.Tests.Plays;

namespace SnmpJukebox.Core.Tests;

public sealed class ImageTests : IDisposable
{
    private const string Sheet = """
        REM GENRE "Folk"
        REM DATE 1997
        PERFORMER "Grey Lantern"
        TITLE "Tide Tables"
        FILE "disc.wav" WAVE
          TRACK 01 AUDIO
            TITLE "Neap"
            INDEX 00 00:00:00
            INDEX 01 00:00:20
          TRACK 02 AUDIO
            TITLE "The "Spring" Tide"
            PERFORMER "Una Wrack"
            REM REPLAYGAIN_TRACK_GAIN -4.50 dB
            INDEX 00 00:00:70
            INDEX 01 00:01:01
          TRACK 03 AUDIO
            INDEX 01 00:02:37
        """;

    private static readonly short[] Disc = Sound.Noise(3, seed: 5);
    private static readonly string[] Titles = ["Neap", "The \"Spring\" Tide", "Track 03"];

    private readonly FakeMusic _music = new();

    public void Dispose() => _music.Dispose();

    [Fact]
    public void SheetBesideAnImage_ListsItsTracksInPlaceOfIt()
    {
        var songs = WithSheet(Sheet).Add("disc.wav", Media.Wav(Disc)).Scan();

        Assert.Equal(Titles, songs.Select(song => song.Tags.Title.Value));
        Assert.Equal(["Grey Lantern", "Una Wrack", "Grey Lantern"], songs.Select(song => song.Tags.Artist.Value));
        Assert.Equal([1, 2, 3], songs.Select(song => song.Tags.Track));
        Assert.All(songs, song => Assert.Equal(("Tide Tables", "Folk", 1997), (song.Tags.Album.Value, song.Tags.Genre.Value, song.Tags.Year)));
        Assert.Equal([76, 111, 38], songs.Select(song => Math.Round(song.Duration.TotalSeconds * 75)));
        Assert.Equal([null, -4.5f, null], songs.Select(song => song.Tags.Loudness?.Track.Decibels));
        Assert.Empty(_music.Skipped);
    }

    [Theory]
    [InlineData("disc.wav", "", 44_100)]
    [InlineData("disc.flac", "", 44_100)]
    [InlineData("disc.flac", "", 32_000)]
    [InlineData("disc.wv", "", 44_100)]
    [InlineData("disc.m4a", "-c:a alac", 48_000)]
    public void TracksInOrder_AreTheImageBitForBit(string name, string options, int rate)
    {
        Media.Ffmpeg(_music[name], Disc, options, rate);

        var songs = WithSheet(Sheet).Scan();

        Assert.Equal(3, songs.Count);
        Sound.AssertSame(Disc, [.. songs.SelectMany(Decode)]);
    }

    [Theory]
    [InlineData("DISC.WAV", "x.cue", true)]
    [InlineData("disc.flac", "x.cue", true)]
    [InlineData("renamed.flac", "renamed.cue", true)]
    [InlineData("renamed.flac", "renamed.flac.cue", true)]
    [InlineData("renamed.flac", "x.cue", false)]
    public void ImageThatWasRenamed_IsFound(string image, string sheet, bool hasNeighbour)
    {
        WithSheet(Sheet, sheet).Add(image, Media.Wav(Disc));
        if (hasNeighbour)
        {
            _music.Add("neighbour.mp3", recording: 1);
        }

        Assert.Equal(Titles, TitlesIn(image));
    }

    [Theory]
    [InlineData(@"FILE ""D:\Rips\My disc.wav"" WAVE")]
    [InlineData("file My disc.wav wave")]
    [InlineData("\tFILE  \"./My disc.wav\"")]
    public void FileLineInAnyStyle_IsUnderstood(string line)
    {
        WithSheet(Sheet.Replace("FILE \"disc.wav\" WAVE", line)).Add("My disc.wav", Media.Wav(Disc)).Add("neighbour.mp3", recording: 1);

        Assert.Equal(Titles, TitlesIn("My disc.wav"));
    }

    [Theory]
    [InlineData(1251, "Северный ветер")]
    [InlineData(932, "夜明けのうた")]
    [InlineData(1252, "Été à Paris")]
    [InlineData(1200, "Северный ветер")]
    [InlineData(65001, "Северный ветер")]
    public void SheetInAnyEncoding_ReadsTheSame(int codePage, string title)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var text = Sheet.Replace("Neap", title).Replace("disc.wav", title + ".wav").ReplaceLineEndings("\r\n");
        _music.Add("x.cue", [.. encoding.Preamble, .. encoding.GetBytes(text)]).Add(title + ".wav", Media.Wav(Disc)).Add("neighbour.mp3", recording: 1);

        Assert.Equal([title, .. Titles[1..]], TitlesIn(title + ".wav"));
    }

    [Fact]
    public void SheetWithAFileForEachTrack_ListsNothingTwice()
    {
        WithSheet("""
            FILE "1.wav" WAVE
              TRACK 01 AUDIO
                INDEX 01 00:00:00
              TRACK 02 AUDIO
                INDEX 00 00:01:00
            FILE "2.wav" WAVE
                INDEX 01 00:00:00
            """);

        Assert.Equal("1=1.mp3 2=2.mp3", _music.Add("1.mp3", recording: 1).Add("2.mp3", recording: 2).Ids());
        Assert.Empty(_music.Skipped);
    }

    [Fact]
    public void TwoSheetsForOneImage_ListItOnce()
    {
        WithSheet(Sheet.Replace("Neap", "Stale"), "a.cue");
        WithSheet(Sheet.Replace("disc.wav", "disc.flac"), "b.cue").Add("disc.flac", Media.Wav(Disc));

        Assert.Equal(Titles, TitlesIn("disc.flac"));
    }

    [Fact]
    public void SheetLeftBesideASplitAlbum_CutsNothingAndIsReported()
    {
        Assert.Equal("1=song.mp3", WithSheet(Sheet).Add("song.mp3", recording: 1).Ids());
        Assert.Equal("it is a CUE sheet whose music is not there", Assert.Single(_music.Skipped).Reason);
    }

    [Fact]
    public void SheetInAFlacBlock_CutsAtItsSamples()
    {
        var image = Media.Ffmpeg(_music["disc.flac"], Disc, rate: 48_000);
        File.WriteAllText(_music["import.txt"], "FILE \"x\" WAVE\nTRACK 01 AUDIO\nINDEX 01 0\nTRACK 02 AUDIO\nINDEX 01 50001\n");
        Tool.Run("metaflac", "--import-cuesheet-from=" + _music["import.txt"], image).Succeeded();

        var songs = _music.Scan();

        Assert.Equal(["Track 01", "Track 02"], songs.Select(song => song.Tags.Title.Value));
        Sound.AssertSame(Disc.AsSpan(0, 2 * 50_001), Decode(songs[0]));
        Sound.AssertSame(Disc.AsSpan(2 * 50_001), Decode(songs[1]));
    }

    [Theory]
    [InlineData("disc.flac")]
    [InlineData("disc.wv")]
    public void SheetInATag_GivesTitles(string name)
    {
        File.WriteAllBytes(_music["source.tmp"], Media.Wav(Disc));
        Tool.Run("ffmpeg", "-v", "error", "-i", _music["source.tmp"], "-metadata", "Cuesheet=" + Sheet, _music[name]).Succeeded();

        Assert.Equal(Titles, TitlesIn(name));
    }

    [Fact]
    public void Tracks_KeepTheirIdsThroughEditsMovesAndAbsence()
    {
        WithSheet(Sheet, "a/x.cue").Add("a/disc.wav", Media.Wav(Disc));
        Assert.Equal("2=a/disc.wav 3=a/disc.wav 4=a/disc.wav", _music.Ids());

        WithSheet(Sheet.Replace("Neap", "Retitled").Replace("00:01:01", "00:01:10"), "a/x.cue").Move("a", "b");
        Assert.Equal("2=b/disc.wav 3=b/disc.wav 4=b/disc.wav", _music.Ids());
        Assert.Equal("Retitled", TitlesIn("b/disc.wav")[0]);

        Assert.Equal("1=b/disc.wav", _music.Move("b/x.cue", "b/x.txt").Ids(within: "b/x.cue"));
        Assert.Equal("2=b/disc.wav 3=b/disc.wav 4=b/disc.wav", _music.Move("b/x.txt", "b/x.cue").Ids(within: "b/x.cue"));

        File.Delete(_music["b/disc.wav"]);
        Assert.Equal("", _music.Ids(within: "b/disc.wav"));
    }

    [Fact]
    public void QueueThatHeldTheImage_StillPlaysItAndThenItsTracks()
    {
        var samples = Signals.Noise(3, seed: 1);
        using var venue = new Venue().WithSong("disc", samples).Start();
        var imageId = venue.SongId("disc");
        venue.Do(edit => edit.Transport.SetState(PlayState.Paused));
        venue.Request("disc");

        venue.Restart(() => File.WriteAllText(Path.ChangeExtension(venue.SongPath("disc"), "cue"), Sheet));
        var album = Assert.Single(venue.Jukebox.State.Catalogue.Groups(GroupKind.Album));
        venue.Do(edit => edit.Requests.Make(new Request(album.Id, RequestKind.Album)));
        venue.Do(edit => edit.Transport.SetState(PlayState.Playing));
        venue.Finish();

        Assert.DoesNotContain(venue.Jukebox.State.Catalogue.Songs, listed => listed.Song.Id == imageId);
        Sound.AssertSame([.. samples, .. samples], venue.Output.Left);
    }

    [Theory]
    [InlineData("a/x.cue", 1, 2, 3)]
    [InlineData(@"D:\Music\A\X.CUE", 1, 2, 3)]
    [InlineData("a/x.cue/track0002", 2)]
    [InlineData("a/disc.wav/track0003", 3)]
    [InlineData("a/x.cue/track0004")]
    public void PlaylistLineThatNamesASheet_GivesItsTracks(string line, params int[] tracks)
    {
        WithSheet(Sheet, "a/x.cue").Add("a/disc.wav", Media.Wav(Disc)).AddText("list.m3u", line).Scan();

        Assert.Equal(tracks, Assert.Single(_music.Playlists).Songs.Select(song => song.Tags.Track));
    }

    [Fact]
    public void TrackThatPlays_IsLoggedWithItsOwnComposer()
    {
        using var venue = new Venue().WithSong("disc", Signals.Noise(3, seed: 1));
        var sheet = Sheet.Replace("TITLE \"Neap\"", "SONGWRITER \"Ada Quill\"").Replace("PERFORMER \"Una Wrack\"", "REM COMPOSER Bo");
        File.WriteAllText(Path.ChangeExtension(venue.SongPath("disc"), "cue"), sheet);
        var album = Assert.Single(venue.Start().Jukebox.State.Catalogue.Groups(GroupKind.Album));

        venue.Do(edit => edit.Requests.Make(new Request(album.Id, RequestKind.Album)));
        venue.Finish();

        Assert.Equal(["Ada Quill", "Bo", ""], venue.Log().Select(row => row["composer"]));
    }

    [Fact]
    public void MutatedSheet_GivesRisingTracks()
    {
        var random = new Random(1);
        for (var round = 0; round < 2000; round++)
        {
            var text = Encoding.Latin1.GetString(Mutation.Of(Encoding.Latin1.GetBytes(Sheet), random));

            var tracks = CueSheetParser.Parse(text).Tracks;

            Assert.All(tracks.Zip(tracks.Skip(1)), pair => Assert.True(pair.First.Number < pair.Second.Number));
        }
    }

    private static short[] Decode(Song song)
    {
        using var file = AudioFile.Open(song.File.FullPath);
        file.StartAt(TimeSpan.Zero, song.Excerpt);
        List<short> samples = [];
        while (file.TryRead(out var block))
        {
            samples.AddRange(block.Samples.ToArray().Select(sample => (short)Math.Round(sample * 32768)));
        }

        return [.. samples];
    }

    private FakeMusic WithSheet(string text, string path = "x.cue") => _music.Add(path, Encoding.UTF8.GetBytes(text));

    private string[] TitlesIn(string path) => [.. _music.Scan().Where(song => song.File.Path == path).Select(song => song.Tags.Title.Value)];
}
