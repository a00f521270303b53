using System.Text;

namespace SnmpJukebox.EndToEnd.Tests.WebServing;

/// <summary>Each case has a song in a folder of its own, and puts a cover there. FFmpeg judges the thumbnails.</summary>
public sealed class ThumbnailTests(ThumbnailTests.Library library) : IClassFixture<ThumbnailTests.Library>
{
    private Agent Agent => library.Agent;

    [Fact]
    public void ACover_IsScaledCachedAndRenewed()
    {
        var song = library.TakeSong();
        Assert.Equal(404, Thumbnail(song).Status());

        Cover(song, Draw("red", "800x400", "jpg"));
        var first = Thumbnail(song, size: 320);
        AssertPicture(first, "320,160", [255, 0, 0]);
        AssertPicture(Thumbnail(song), "96,48", [255, 0, 0]);
        Assert.True(first.Headers.CacheControl?.MaxAge > TimeSpan.Zero);
        Assert.Equal(304, Agent.Fetch($"GET songs/{song}/thumbnail?size=320", $"If-None-Match: {first.Headers.ETag}").Status());

        Cover(song, Draw("blue", "40x50", "png"));
        AssertPicture(Thumbnail(song, size: 320), "40,50", [0, 0, 255]);
    }

    [Fact]
    public void OtherKindsOfPicture_AreScaled()
    {
        var song = library.TakeSong();

        Cover(song, Pictures.ProgressiveCmyk(side: 512, claimedSide: 512));
        AssertPicture(Thumbnail(song), "96,96", [64, 64, 64]);

        Cover(song, Draw("black@0", "200x200,format=rgba", "png"));
        AssertPicture(Thumbnail(song), "96,96", [255, 255, 255]);

        Cover(song, Draw("black", "200x100", "gif"));
        AssertPicture(Thumbnail(song), "96,48", [0, 0, 0]);
    }

    [Theory]
    [InlineData("red", "0", "VP8 ")]
    [InlineData("red", "1", "VP8L")]
    [InlineData("red@0.5", "0", "VP8X")]
    public void AWebp_IsSentAsItIsUnlessItIsLarge(string colour, string lossless, string firstChunk)
    {
        var song = library.TakeSong();
        var small = Draw(colour, "300x200,format=rgba", "webp", "-lossless", lossless);
        Assert.Equal(firstChunk, Encoding.ASCII.GetString(small, 12, 4));

        Cover(song, small);
        var reply = Thumbnail(song);
        Assert.Equal("image/webp", reply.Content.Headers.ContentType?.MediaType);
        Assert.Equal(small, reply.Bytes());

        Cover(song, [.. small, .. new byte[1 << 20]]);
        Assert.Equal(404, Thumbnail(song).Status());

        Cover(song, Draw(colour, "4100x4100,format=rgba", "webp", "-lossless", lossless, "-compression_level", "0"));
        Assert.Equal((404, 200), (Thumbnail(song).Status(), Agent.Fetch($"GET songs/{song}/art").Status()));
    }

    [Fact]
    public void HostilePictures_HaveNoThumbnailAndStopNothing()
    {
        var song = library.TakeSong();
        Agent.Request(song);
        byte[][] pictures =
        [
            Pictures.ProgressiveCmyk(side: 64, claimedSide: 20_000),
            Draw("red", "800x800", "png")[..200],
            [0xFF, 0xD8, 0xFF, .. new byte[(32 << 20) - 3]],
            Pictures.InflatingPng(),
        ];

        foreach (var picture in pictures)
        {
            Cover(song, picture);
            Assert.Equal((404, 404), (Thumbnail(song).Status(), Thumbnail(song).Status()));
        }

        Cover(song, Draw("red", "100x100", "png"));
        AssertPicture(Thumbnail(song), "96,96", [255, 0, 0]);
        Assert.Equal("playing", (string?)Agent.Fetch("GET zones/default").Json()["state"]);

        // Only the last gets as far as a limit, and only once, since its miss is cached.
        Agent.Process.WaitFor("has no thumbnail");
        Assert.Single(Agent.Process.All.Split('\n'), line => line.Contains("has no thumbnail", StringComparison.Ordinal));
    }

    [Fact]
    public async Task AGridOfSixty_IsServedByOneWorkerOfLowPriority()
    {
        var songs = Enumerable.Range(0, 60).Select(_ => library.TakeSong()).ToList();
        var picture = Draw("red", "400x400", "jpg");
        songs.ForEach(song => Cover(song, [.. picture, (byte)song]));

        var replies = await Task.WhenAll(songs.Select(song => Agent.FetchAsync($"GET songs/{song}/thumbnail?size=320")));

        Assert.All(replies, reply => Assert.Equal(200, reply.Status()));
        var children = Tool.Run("ps", "-ww", "--ppid", $"{Agent.Process.Id}", "-o", "ni=,args=").Lines;
        var worker = Assert.Single(children, line => line.EndsWith("thumbnail-worker", StringComparison.Ordinal));
        Assert.InRange(int.Parse(worker.Trim().Split(' ')[0], provider: null), 10, 19);
    }

    private HttpResponseMessage Thumbnail(int song, int size = 96) => Agent.Fetch($"GET songs/{song}/thumbnail?size={size}");

    // The content tells a picture's format, and not its name.
    private void Cover(int song, byte[] picture) => Agent.With($"{song:D3}/cover.jpg", picture);

    private byte[] Draw(string colour, string size, string extension, params string[] options)
    {
        var path = Agent.Folder[$"drawn.{extension}"];
        Tool.Run("ffmpeg", ["-y", "-f", "lavfi", "-i", $"color={colour}:s={size}", "-frames:v", "1", .. options, path]).Succeeded();
        return File.ReadAllBytes(path);
    }

    private void AssertPicture(HttpResponseMessage reply, string size, int[] colour)
    {
        Assert.Equal("image/jpeg", reply.Content.Headers.ContentType?.MediaType);
        var jpeg = Agent.Folder.Write("thumbnail.jpg", reply.Bytes());
        var decoded = Agent.Folder["thumbnail.ppm"];
        Tool.Run("ffmpeg", "-y", "-i", jpeg, "-pix_fmt", "rgb24", decoded).Succeeded();

        Assert.Equal(size, File.ReadLines(decoded).ElementAt(1).Replace(' ', ','));
        Assert.All(File.ReadAllBytes(decoded)[^3..].Zip(colour), pair => Assert.InRange(pair.First - pair.Second, -8, 8));
    }

    public sealed class Library : IDisposable
    {
        private int _taken;

        // A first scan numbers the songs in the order of their paths.
        public Library()
        {
            for (var song = 1; song <= 66; song++)
            {
                Agent.With($"{song:D3}/song.mp3", Media.SilentMp3(frames: 5000, seed: song));
            }

            Agent.Start();
        }

        public Agent Agent { get; } = new() { Http = $"{Ports.Free()}" };

        public int TakeSong() => ++_taken;

        public void Dispose() => Agent.Dispose();
    }
}
