using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace SnmpJukebox.Benchmarks;

/// <summary>Debian's MPD on loopback, writing what it plays into a FIFO.</summary>
internal sealed class Mpd : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly TcpClient _client = new() { NoDelay = true };
    private readonly StreamReader _replies;

    public Mpd(string music)
    {
        var address = Ports.Free();
        var settings = _folder.WriteText("mpd.conf", $$"""
            music_directory "{{music}}"
            db_file "{{_folder["database"]}}"
            bind_to_address "{{IPAddress.Loopback}}"
            port "{{address.Port}}"
            zeroconf_enabled "no"
            log_level "warning"
            audio_output {
                type "fifo"
                name "fifo"
                path "{{Fifo}}"
                format "44100:16:2"
                mixer_type "software"
            }
            """);
        Process = new ChildProcess("mpd", ["--no-daemon", "--stderr", settings]);
        Wait.Until(() => TryConnect(address), () => Process.All);
        _replies = new StreamReader(_client.GetStream());
        _replies.ReadLine();
    }

    public ChildProcess Process { get; }

    public string Fifo => _folder["fifo"];

    public int Songs => int.Parse(Ask("stats").Single(line => line.StartsWith("songs: ", StringComparison.Ordinal))[7..], null);

    public List<string> Ask(string command)
    {
        _client.GetStream().Write(System.Text.Encoding.UTF8.GetBytes(command + "\n"));
        List<string> lines = [];
        while (_replies.ReadLine() is { } line and not "OK")
        {
            Assert.DoesNotMatch("^ACK", line);
            lines.Add(line);
        }

        return lines;
    }

    /// <summary>Seconds until the scan that is running has ended. With no database, one starts by itself.</summary>
    public double WaitForScan()
    {
        var clock = Stopwatch.StartNew();
        while (Ask("status").Any(line => line.StartsWith("updating_db", StringComparison.Ordinal)))
        {
            Ask("idle update");
        }

        return clock.Elapsed.TotalSeconds;
    }

    public void Dispose()
    {
        _replies.Dispose();
        _client.Dispose();
        Process.Dispose();
        _folder.Dispose();
    }

    private bool TryConnect(IPEndPoint address)
    {
        try
        {
            _client.Connect(address);
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
