using System.Text;
using SnmpJukebox.Controllers.Acoustics;
using SnmpJukebox.Controllers.Bemix;
using SnmpJukebox.Controllers.Http;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Core.Tests.HttpControllers;

/// <summary>What Bemix and Acoustics parse for themselves, for the mutation tests and the fuzzer. Any exception is a finding.</summary>
internal static class HttpParsers
{
    public static byte[][] Queries { get; } =
    [
        "?output=client&playlistId=1&song=/A/b%2C+c/d%E2%90%8Ae.mp3"u8.ToArray(),
        "mode=vote;song_id=1;song_id=4294967295&song=//A/../f.mp3"u8.ToArray(),
    ];

    public static byte[] Basic { get; } = "Basic YW5uOmNvcnJlY3Q6aG9yc2U="u8.ToArray();

    private static Catalogue Catalogue => field ??= Songs.List([Songs.Make(1, "A/b, c/d\ne.mp3"), Songs.Make(2, "f.mp3")]);

    /// <summary>Gives the number of songs that the parameter "song" finds.</summary>
    public static int ReadQuery(byte[] input)
    {
        var parameters = new Parameters(Encoding.UTF8.GetString(input), separators: "&;");
        var path = parameters.Find("song") ?? "";
        var found = MusicPaths.FindSongs(Catalogue, path);
        Assert.True(found.Count == 0 || !path.Contains("..", StringComparison.Ordinal));
        Assert.Single(MusicPaths.OnOneLine(path).ReplaceLineEndings("\n").Split('\n'));
        ReadOrRefuse(() => parameters.Numbers("song_id"));
        return found.Count;
    }

    public static void ReadBasic(byte[] input) =>
        ReadOrRefuse(() => Assert.DoesNotContain(':', AcousticsUser.ReadBasic(Encoding.UTF8.GetString(input))?.Name ?? ""));

    private static void ReadOrRefuse(Action read)
    {
        try
        {
            read();
        }
        catch (ProblemException problem)
        {
            Assert.Equal(400, problem.Status);
        }
    }
}
