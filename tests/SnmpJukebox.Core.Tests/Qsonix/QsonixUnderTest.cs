using System.Net;
using System.Text;
using Microsoft.Extensions.Logging.Abstractions;
using SnmpJukebox.Controllers.Common;
using SnmpJukebox.Controllers.Qsonix;

namespace SnmpJukebox.Core.Tests.Qsonix;

/// <summary>The whole language over the demo library, for the mutation test and the fuzzer.</summary>
internal sealed class QsonixUnderTest : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly Jukebox _jukebox;
    private readonly Panel _panel;

    public QsonixUnderTest()
    {
        _jukebox = new Jukebox(new JukeboxOptions(_folder["state"], [], ["a", "b"]), TimeProvider.System, NullLogger.Instance);
        _jukebox.StartScanning();
        _jukebox.FirstScan.Wait();
        var setup = new ControllerSetup(ControllerProtocol.Qsonix, new SerialAddress("none", 9600)) { Access = ControllerAccess.Write };
        var controller = new Controller(setup, _jukebox, NullLogger.Instance);
        _panel = new Panel(controller, () => controller.ActorOf(IPAddress.Loopback));
    }

    public static byte[][] Seeds { get; } = Array.ConvertAll(
        [
            "QueueItem 1 Clear Album 1\rQueueItem 1 1 Track 2\rMoveItemPlaylist NP1 1 0\rRemoveItemPlaylist NP1 1\r",
            "Feedback All On\rPlaySeq 1 1\rCue 1 1\rVolumeUp 2 10\rPrevious 1 1\rGet Feedback\r",
            "Get_Albums G 2147483647 x\rGet_Periods 2147483647 1\rGetFor_TracksForAlbum 1 1 2 data\rGetDetails_Album 1\r",
            "GetFor_Search \"a e\" 1 5 x\r\nGetFor_NowPlaying 1 3\rGet SystemStatus x\r",
            "GET NOWPLAYING PAGESIZE 1\rGET NOWPLAYING LAST 1\rGET NOWPLAYING NEXT 1\rGET PLAYLISTS PREVIOUS\r",
        ],
        Encoding.UTF8.GetBytes);

    /// <summary>Checks the framing of every reply, and gives their number.</summary>
    public int Read(byte[] input)
    {
        var interpreter = new Interpreter(_panel);
        var lines = new LineSplitter().Take(input, TimeSpan.Zero).OfType<string>().Where(line => !Command.IsHttp(line));
        var replies = string.Concat(lines.Select(line => Answer(interpreter, line))).Split('\r');
        Assert.Equal("", replies[^1]);
        foreach (var reply in replies[..^1])
        {
            var parts = reply.Split('\x1D');
            Assert.Equal(2, parts.Length);
            Assert.DoesNotContain(parts[0], character => char.IsControl(character) && character != '\x1F');
            Assert.Single(parts[1].Split('\x1E').Select(row => row.Count('\x1F')).Distinct());
        }

        return replies.Length - 1;
    }

    public void Dispose()
    {
        _jukebox.Dispose();
        _folder.Dispose();
    }

    private static string Answer(Interpreter interpreter, string line)
    {
        try
        {
            return interpreter.Answer(line) + interpreter.Feedback.Changes();
        }
        catch (RefusedException)
        {
            return "";
        }
    }
}
