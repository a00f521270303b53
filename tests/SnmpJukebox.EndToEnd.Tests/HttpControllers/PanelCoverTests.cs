namespace SnmpJukebox.EndToEnd.Tests.HttpControllers;

[Collection(nameof(Club))]
public sealed class PanelCoverTests
{
    private readonly Club _club;

    // The cover is red above and blue below.
    public PanelCoverTests(Club club)
    {
        _club = club;
        var cover = Folder["music/Trees/Grove/cover.png"];
        if (!File.Exists(cover))
        {
            Tool.Run("ffmpeg", "-f", "lavfi", "-i", "color=red:s=200x100,pad=200:200:color=blue", "-frames:v", "1", cover).Succeeded();
        }
    }

    private TempFolder Folder => _club.Agent.Folder;

    [Fact]
    public void CoverOfAnAlbumOrTrack_HasTheSizeAskedFor_AndMayBeReflected()
    {
        var album = _club.Agent.Snmp.Get("jbSongAlbumId.2");

        Assert.Equal("80 80: red red blue blue", Describe($"AlbumID={album}&Size=80"));
        Assert.Equal("200 200: red red blue blue", Describe("trackid=2"));
        Assert.Equal("300 600: red blue blue red", Describe("TrackID=2&Size=300&Reflect=ON"));
    }

    [Theory]
    [InlineData("TrackID=2&Size=1001", 400)]
    [InlineData("TrackID=2&Size=0", 400)]
    [InlineData("TrackID=2&AlbumID=1", 400)]
    [InlineData("TrackID=../1", 400)]
    [InlineData("Size=80", 400)]
    [InlineData("AlbumID=9999", 404)]
    [InlineData("TrackID=9", 404)]
    public void BadRequestOrNoCover_IsRefused(string query, int status) => Assert.Equal(status, Fetch(query).Status);

    [Fact]
    public void Covers_AreOnlyForTheAddressesOfAQsonixController()
    {
        Assert.Equal(404, Fetch("TrackID=2", "--interface", "127.0.0.2").Status);

        _club.Reload(hasQsonix: false);
        var without = Fetch("TrackID=2").Status;
        _club.Reload();

        Assert.Equal((404, 200), (without, Fetch("TrackID=2").Status));
    }

    private CurlReply Fetch(string query, params string[] options) =>
        Club.Curl($"http://{_club.Agent.Http}/WebServices/CoverArtImage.aspx?{query}", ["-o", Folder["cover.jpg"], .. options]);

    // Its size, and the stronger colour in the middle of each quarter from the top.
    private string Describe(string query)
    {
        Assert.Equal("image/jpeg", Fetch(query).ContentType);
        Tool.Run("ffmpeg", "-y", "-i", Folder["cover.jpg"], "-pix_fmt", "rgb24", Folder["cover.ppm"]).Succeeded();
        var size = File.ReadLines(Folder["cover.ppm"]).ElementAt(1);
        var sides = Array.ConvertAll(size.Split(' '), int.Parse);
        var pixels = File.ReadAllBytes(Folder["cover.ppm"])[^(sides[0] * sides[1] * 3)..];
        var colours = Enumerable.Range(0, 4)
            .Select(quarter => sides[1] * ((2 * quarter) + 1) / 8 * sides[0] * 3)
            .Select(place => pixels[place] > pixels[place + 2] ? "red" : "blue");
        return $"{size}: {string.Join(' ', colours)}";
    }
}
