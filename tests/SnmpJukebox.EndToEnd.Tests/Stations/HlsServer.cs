using System.Net;

namespace SnmpJukebox.EndToEnd.Tests.Stations;

/// <summary>ffmpeg's live HLS of a tone, behind Python's file server on loopback. It keeps its port over restarts.</summary>
internal sealed class HlsServer(int hertz, string segmentType) : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly IPEndPoint _address = Ports.Free();
    private readonly List<ChildProcess> _processes = [];
    private int _starts;

    public string Url => $"http://{_address}/master.m3u8";

    /// <summary>Each start begins with the first sequence number again.</summary>
    public void Start()
    {
        var folder = _folder.Subfolder($"{++_starts}");
        var options = $"-c:a aac -f hls -hls_time 1 -hls_list_size 8 -hls_segment_type {segmentType} -master_pl_name master.m3u8 live.m3u8";
        _processes.Add(new ChildProcess("ffmpeg", [.. Icecast.Tone(hertz), .. options.Split(' ')], folder: folder));
        Wait.Until(() => Directory.GetFiles(folder, "live4.*").Length > 0, () => _processes[0].All);

        var server = new ChildProcess("python3", ["-u", "-m", "http.server", "--bind", $"{_address.Address}", $"{_address.Port}"], folder: folder);
        _processes.Add(server);
        server.WaitFor("Serving HTTP");
    }

    public void Kill()
    {
        _processes.ForEach(process => process.Dispose());
        _processes.Clear();
    }

    public void Dispose()
    {
        Kill();
        _folder.Dispose();
    }
}
