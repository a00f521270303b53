using System.Globalization;
using SnmpJukebox.Core.Stations.Receiving;

namespace SnmpJukebox.Core.Tests.Stations.Receiving;

public sealed class HlsTests : IDisposable
{
    private const string Head = "#EXTM3U\n#EXT-X-TARGETDURATION:1\n";

    // Packed audio may be cut anywhere, since its segments are played end to end.
    private static readonly byte[][] Pieces = [.. Listener.Mp3.Chunk((Listener.Mp3.Length / 8) + 1)];

    private readonly MockRadio _radio = new();

    public HlsTests()
    {
        foreach (var (number, piece) in Pieces.Index())
        {
            _radio.On($"/{number}.mp3", call => call.File(piece));
        }
    }

    public void Dispose() => _radio.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("-hls_segment_type fmp4")]
    [InlineData("-hls_segment_type fmp4 -hls_flags single_file")]
    [InlineData("-hls_flags single_file")]
    public void FfmpegsSegments_PlayToTheirEnd(string options)
    {
        using var folder = new TempFolder();
        var playlist = Media.Ffmpeg(folder["a.m3u8"], Sound.Tones(3, 0.5, [440]), $"-c:a aac -hls_time 1 -hls_list_size 0 {options}");
        foreach (var path in Directory.GetFiles(Path.GetDirectoryName(playlist)!))
        {
            var bytes = File.ReadAllBytes(path);
            _radio.On("/" + Path.GetFileName(path), call => ServeRange(call, bytes));
        }

        using var listener = new Listener(_radio.Url("/a.m3u8"));

        Assert.Equal("the stream has ended", listener.FirstFailure());
        listener.AssertTone(440, 0.1, 2.9);
        Assert.InRange(listener.Buffer.Written, 2.95 * Sound.Rate, 3.1 * Sound.Rate);
    }

    [Fact]
    public void LivePlaylist_PlaysFromThreeBeforeItsEndWithEachSegmentOnce()
    {
        string[] copies = [Window(0, 5), Window(0, 5), Window(1, 6), Window(0, 5), "<html>", Window(3, 8)];
        _radio.On("/live", call => call.Text(copies[Math.Min(call.Number, copies.Length - 1)]));
        using var listener = new Listener(_radio.On("/", call => call.Text("#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=128000\nlive")));

        listener.RunUntil(() => _radio.Calls.Any(call => call.Target == "/7.mp3"));

        listener.AssertHears(Joined(2..8));
        Assert.Equal("Song 7", listener.Buffer.TakeTitle(long.MaxValue));
    }

    [Fact]
    public void SegmentsShorterThanTheTarget_PlayFromThreeTargetDurationsBeforeTheEnd()
    {
        using var listener = new Listener(_radio.On("/", call => call.Text(Window(0, 8).Replace("#EXTINF:1,", "#EXTINF:0.5,"))));

        listener.RunUntil(() => _radio.Calls.Any(call => call.Target == "/7.mp3"));

        Assert.Equal("/2.mp3", _radio.Calls.First(call => call.Target != "/").Target);
    }

    [Fact]
    public void SequenceThatRestarts_IsFollowed()
    {
        using var listener = new Listener(_radio.On("/", call => call.Text(call.Number == 0 ? Window(5, 8) : Window(0, 3))));

        listener.RunUntil(() => _radio.Calls.Any(call => call.Target == "/2.mp3"));

        listener.AssertHears(Joined(5..8), Joined(0..3));
        Assert.Empty(listener.Failures);
    }

    [Fact]
    public void PlaylistThatStopsAdvancing_FailsAndIsNotPlayedAgain()
    {
        using var listener = new Listener(_radio.On("/", call => call.Text(Window(0, 3))));

        listener.RunUntil(() => listener.Failures.Length >= 2);

        Assert.Equal([("the HLS playlist has stopped advancing", false), ("the HLS playlist has stopped advancing", true)], listener.Failures[..2]);
        Assert.Single(_radio.Calls, call => call.Target == "/2.mp3");
    }

    [Fact]
    public void DiscontinuityAndLostSegment_EachBeginANewDecoder()
    {
        var flac = Listener.Encode("a.flac", Sound.Tones(1, 0.5, [440]));
        _radio.On("/a.flac", call => call.File(flac));
        var playlist = Head + "0.mp3\n1.mp3\n#EXT-X-DISCONTINUITY\na.flac\ngone\n4.mp3\n5.mp3\n6.mp3\n#EXT-X-ENDLIST";
        using var listener = new Listener(_radio.On("/", call => call.Text(playlist)));

        listener.AssertHears(Joined(0..2), flac, Joined(4..7));
    }

    [Fact]
    public void RangesThatTheServerIgnores_AreCutFromTheWholeFile()
    {
        _radio.On("/all", call => call.File([.. new byte[100], .. Listener.Mp3]));
        var playlist = Head + "#EXT-X-BYTERANGE:20000@100\nall\n#EXT-X-BYTERANGE:20000\nall\n#EXT-X-ENDLIST";
        using var listener = new Listener(_radio.On("/", call => call.Text(playlist)));

        listener.AssertHears(Listener.Mp3[..40_000]);
    }

    [Theory]
    [InlineData("#EXT-X-KEY:METHOD=AES-128,URI=\"key\"\n0.mp3", "it is encrypted HLS, which does not play")]
    [InlineData("#EXT-X-BYTERANGE:99999999999@0\n0.mp3", "the HLS playlist is damaged")]
    [InlineData("huge\nhuge\nhuge", "an HLS segment is larger than 16 MiB")]
    public void PlaylistThatCannotPlay_GivesItsReason(string body, string reason)
    {
        _radio.On("/huge", call => call.File(new byte[ReceivingLimits.SegmentBytes + 1]));
        using var listener = new Listener(_radio.On("/", call => call.Text(Head + body)));

        Assert.Equal(reason, listener.FirstFailure());
    }

    [Fact]
    public void Master_PrefersAudioAloneAtAFairRate()
    {
        var lines = """
            #EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",NAME="Other",URI="other"
            #EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",NAME="Main",DEFAULT=YES,URI="main"
            #EXT-X-STREAM-INF:BANDWIDTH=300000,CODECS="mp4a.40.2,avc1.4d401e"
            video
            #EXT-X-STREAM-INF:BANDWIDTH=900000,RESOLUTION=640x360,AUDIO="a"
            mute-video
            #EXT-X-STREAM-INF:BANDWIDTH=48000,CODECS="mp4a.40.5"
            low
            #EXT-X-STREAM-INF:BANDWIDTH=192000,CODECS="mp4a.40.2"
            high
            """.Split('\n');

        Assert.Equal(["high", "low", "main", "video", "other"], HlsMaster.ChoicesOf(lines));
    }

    [Theory]
    [InlineData("10,Earth, Wind & Fire - September", "Earth, Wind & Fire - September")]
    [InlineData("10,title=\"September\",artist=\"Earth, Wind & Fire\",url=\"x\"", "Earth, Wind & Fire - September")]
    [InlineData("10, no desc", "")]
    public void SegmentsTitle_IsReadAsStationsWriteIt(string info, string title) =>
        Assert.Equal(title, HlsPlaylist.Parse(["#EXT-X-KEY:METHOD=NONE", "#EXTINF:" + info, "a"]).Segments[0].Title);

    private static byte[] Joined(Range pieces) => [.. Pieces[pieces].SelectMany(piece => piece)];

    private static string Window(int first, int end) =>
        $"{Head}#EXT-X-MEDIA-SEQUENCE:{first}\n" + string.Concat(Enumerable.Range(first, end - first).Select(n => $"#EXTINF:1,Song {n}\n{n}.mp3\n"));

    private static void ServeRange(RadioCall call, byte[] bytes)
    {
        if (call.Header("Range")?.Split('=', '-') is not [_, var first, var last])
        {
            call.File(bytes);
            return;
        }

        var end = int.Parse(last, CultureInfo.InvariantCulture) + 1;
        call.File(bytes[int.Parse(first, CultureInfo.InvariantCulture)..end], "HTTP/1.0 206 Partial Content");
    }
}
