using System.Net;
using System.Net.Sockets;
using System.Text;

namespace SnmpJukebox.EndToEnd.Tests;

public sealed class PlayArrivingTests : IDisposable
{
    private static readonly short[] Music = Sound.Noise(0.6, seed: 1);

    private readonly TempFolder _folder = new();

    private short[] Played => File.Exists(_folder["out.pcm"]) ? Sound.FromBytes(File.ReadAllBytes(_folder["out.pcm"])) : [];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("-f wav")]
    [InlineData("-c:a flac -frame_size 512 -page_duration 20000 -f ogg")]
    public void StandardInput_SoundsBeforeItEndsAndLoopsAfter(string format)
    {
        var bytes = Encoded(format);
        using var play = Start("--loop", "-");

        SendHalfAndHearIt(play.Input.BaseStream, bytes);
        play.Input.BaseStream.Write(bytes.AsSpan(bytes.Length / 2));
        play.Input.Close();

        Wait.Until(() => Played.Length >= 3 * Music.Length, () => play.All);
        Sound.AssertSame([.. Music, .. Music, .. Music], Played.AsSpan(0, 3 * Music.Length));
    }

    [Fact]
    public void PipeInAFormatThatNeedsSeeking_PlaysWhenItHasEnded()
    {
        using var play = Start("-");

        // More than a pipe holds, so that it is still arriving when it is first looked at.
        play.Input.BaseStream.Write(Encoded("-c:a alac -f mp4"));
        Wait.Until(() => File.Exists(_folder["out.pcm"]), () => play.All);
        play.Input.Close();

        play.WaitForExit().Succeeded();
        Sound.AssertSame(Music, Played);
    }

    [Fact]
    public async Task UrlInAPlaylist_SoundsBeforeItEndsAndShowsItsTitleButNoSecret()
    {
        var bytes = Encoded("-c:a flac -frame_size 512 -page_duration 20000 -metadata artist=Ann -metadata title=Hello -f ogg");
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start();
        _folder.WriteText("radio.m3u", $"#EXTM3U\r\nhttp://ann:secret@{server.LocalEndpoint}/a/b/live?key=secret\r\nhttp://ann:se/cret@127.0.0.1/\r\n");
        using var play = Start("radio.m3u");

        using (var client = await server.AcceptTcpClientAsync(TestContext.Current.CancellationToken).AsTask().WaitAsync(Wait.Deadline, TestContext.Current.CancellationToken))
        {
            var stream = client.GetStream();
            var request = ReadRequest(stream);
            Assert.StartsWith("GET /a/b/live?key=secret ", request);
            Assert.Contains(Convert.ToBase64String("ann:secret"u8), request);
            stream.Write(Encoding.ASCII.GetBytes($"HTTP/1.0 200 OK\r\nContent-Length: {bytes.Length}\r\n\r\n"));
            SendHalfAndHearIt(stream, bytes);
            stream.Write(bytes.AsSpan(bytes.Length / 2));
        }

        var result = play.WaitForExit();
        Sound.AssertSame(Music, Played);
        Assert.Contains("Title: Ann - Hello", result.Errors);
        Assert.Contains("Skipped http://...: the URL is not well formed", result.Errors);
        Assert.DoesNotContain("cret", result.All);
    }

    private static string ReadRequest(Stream stream)
    {
        using var reader = new StreamReader(stream, leaveOpen: true);
        var request = new StringBuilder();
        while (reader.ReadLine() is { Length: > 0 } line)
        {
            request.AppendLine(line);
        }

        return request.ToString();
    }

    private void SendHalfAndHearIt(Stream stream, byte[] bytes)
    {
        stream.Write(bytes.AsSpan(0, bytes.Length / 2));
        stream.Flush();
        Wait.Until(() => Played.Length > Music.Length / 4);
    }

    private byte[] Encoded(string format) => File.ReadAllBytes(Media.Ffmpeg(_folder["stream"], Music, format));

    private ChildProcess Start(params string[] arguments) => new(
        Repository.Program,
        ["play", "-d", "pipe:out.pcm", .. arguments],
        new Dictionary<string, string> { ["TMPDIR"] = _folder.Subfolder("spool") },
        _folder.Root);
}
