using System.Text;
using SnmpJukebox.Core.Stations.Receiving;

namespace SnmpJukebox.Core.Tests.Stations.Receiving;

/// <summary>Puts any bytes through what reads a station's server, with no traffic. The fuzzer uses it too.</summary>
internal static class StationParsers
{
    private const int Interval = 8;

    public static byte[][] Lists { get; } = Array.ConvertAll(
        [
            "[playlist]\r\nFile1=http://u:p@example.org:8000/a?b\r\nFile2=../c\r\n",
            "#EXTM3U\n#EXTINF:-1,A\n//example.org/a\nhttps://[2001:db8::1]/b\n",
            "#EXTM3U\n#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID=\"a\",URI=\"b\"\n#EXT-X-STREAM-INF:BANDWIDTH=1,CODECS=\"avc1\",AUDIO=\"a\"\nc\n",
            "#EXTM3U\n#EXT-X-TARGETDURATION:6\n#EXT-X-MEDIA-SEQUENCE:7\n#EXT-X-KEY:METHOD=NONE\n#EXT-X-MAP:URI=\"i\",BYTERANGE=\"9@0\"\n"
                + "#EXTINF:6,title=\"T\",artist=\"A\"\n#EXT-X-BYTERANGE:5@9\na\n#EXT-X-DISCONTINUITY\n#EXT-X-BYTERANGE:5\na\n#EXT-X-ENDLIST\n",
        ],
        (string text) => Encoding.UTF8.GetBytes(text));

    public static byte[] Icy { get; } = RadioCall.WithMetadata(new byte[20], Interval, _ => "StreamTitle='Björk's';StreamUrl='';"u8.ToArray());

    public static void ReadList(byte[] input)
    {
        try
        {
            _ = StationList.IsBinary(input);
            var list = Hop.First(new Uri("http://user:password@example.org/a/list"));
            foreach (var hop in AddressesIn(StationList.LinesOf(input)).Select(list.Follow))
            {
                Assert.True(StationUrls.IsHttp(hop.Url));
                Assert.True(hop.Authorization is null || hop.Login != list.Login || hop.Url.IdnHost == "example.org");
            }
        }
        catch (StreamException)
        {
            // A refusal with a reason is right.
        }
    }

    public static void ReadIcy(byte[] input)
    {
        var titleChanged = StreamOpener.CleanChanges(title => Assert.DoesNotContain(title, char.IsControl));
        using var stream = new IcyStream(new MemoryStream(input), Interval, titleChanged);
        var audio = new byte[input.Length + 1];
        Assert.InRange(stream.ReadAtLeast(audio, audio.Length, throwOnEndOfStream: false), Math.Min(Interval, input.Length), input.Length);
    }

    private static IEnumerable<string> AddressesIn(string[] lines)
    {
        if (HlsPlaylist.Is(lines))
        {
            return HlsPlaylist.Parse(lines).Segments.Select(segment => segment.Media.Address);
        }

        return HlsMaster.Is(lines) ? HlsMaster.ChoicesOf(lines) : StationList.EntriesOf(lines);
    }
}
