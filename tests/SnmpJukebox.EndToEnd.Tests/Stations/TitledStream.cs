using System.Net;
using System.Net.Sockets;
using System.Text;

namespace SnmpJukebox.EndToEnd.Tests.Stations;

/// <summary>Sends one listener silent MP3 in real time, with a title after each second of it.</summary>
internal sealed class TitledStream : IDisposable
{
    private const int FramesInASecond = 28;
    private const int SecondsAtOnce = 6;
    private const int MetadataUnit = 16;

    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource _stopping = new();
    private readonly string _title;

    public TitledStream(string title)
    {
        _title = title;
        _listener.Start();
        _ = ServeAsync(_stopping.Token);
    }

    public string Url => $"http://{_listener.LocalEndpoint}/";

    public void Dispose()
    {
        _stopping.Cancel();
        _listener.Dispose();
    }

    private async Task ServeAsync(CancellationToken stopping)
    {
        using var client = await _listener.AcceptTcpClientAsync(stopping);
        var stream = client.GetStream();
        var second = Media.SilentMp3(FramesInASecond);
        var head = $"HTTP/1.0 200 OK\r\nContent-Type: audio/mpeg\r\nicy-metaint: {second.Length}\r\n\r\n";
        await stream.WriteAsync(Encoding.ASCII.GetBytes(head), stopping);
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        for (var sent = 0; sent < SecondsAtOnce || await timer.WaitForNextTickAsync(stopping); sent++)
        {
            await stream.WriteAsync(second, stopping);
            await stream.WriteAsync(Metadata(), stopping);
        }
    }

    private byte[] Metadata()
    {
        var text = Encoding.UTF8.GetBytes($"StreamTitle='{_title}';");
        var units = (text.Length + MetadataUnit - 1) / MetadataUnit;
        return [(byte)units, .. text, .. new byte[(units * MetadataUnit) - text.Length]];
    }
}
