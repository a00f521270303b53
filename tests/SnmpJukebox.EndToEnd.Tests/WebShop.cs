using System.Net;
using System.Net.Sockets;
using System.Text;

namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>An agent with three zones and a short message, "beep". Only the hall's sound is kept.</summary>
internal sealed class WebShop : IDisposable
{
    public const double BeepHertz = 1000;

    /// <summary>It keeps all but emergencies waiting in the cafe until it is cancelled.</summary>
    public const string Endless = """{"message":"beep","zones":"cafe","repeat":0,"priority":"emergency"}""";

    /// <summary>Stands in for a speech program where the words do not matter, since it is over at once.</summary>
    public const string QuickSpeech = "speech = ['cat', 'messages/beep.wav']";

    private readonly List<ApiClient> _clients = [];

    public WebShop() => Agent.Folder.Write("messages/beep.wav", Tone(BeepHertz));

    public Agent Agent { get; } = WebAgent.Create();

    public ApiClient Guest => field ??= Client(null);

    public static byte[] Tone(double hertz) => Media.Wav(Sound.Tones(0.25, 0.5, [hertz]));

    public static string TokenOf(string name) => $"{name}-0123456789abcdefghij";

    public static string Token(string name, string rights) => $"[[web.token]]\nname = '{name}'\ntoken = '{TokenOf(name)}'\n{rights}\n";

    public ApiClient Client(string? authorization)
    {
        _clients.Add(new ApiClient(Agent, authorization));
        return _clients[^1];
    }

    public ApiClient Bearer(string name) => Client($"Bearer {TokenOf(name)}");

    public WebShop Start(string web = "", string speech = QuickSpeech)
    {
        Agent.Start(Settings(web, speech));
        return this;
    }

    public void Reload(string web, string logged = "Reloaded")
    {
        Settings(web, QuickSpeech);
        Agent.Process.Send(Signal.Hangup);
        Agent.Process.WaitFor(logged);
    }

    /// <summary>The status that a request gets while none of its body has been sent.</summary>
    public int StatusBeforeBody(string line, long length, string? token = null)
    {
        using var client = new TcpClient { ReceiveTimeout = (int)Wait.Deadline.TotalMilliseconds };
        client.Connect(IPEndPoint.Parse(Agent.Http));
        var authorization = token is null ? "" : $"Authorization: Bearer {TokenOf(token)}\r\n";
        var headers = $"Host: localhost\r\n{authorization}Content-Type: application/json\r\nContent-Length: {length}\r\n";
        client.GetStream().Write(Encoding.ASCII.GetBytes($"{line} HTTP/1.1\r\n{headers}\r\n"));
        using var reader = new StreamReader(client.GetStream());
        return int.Parse(reader.ReadLine()!.Split(' ')[1], provider: null);
    }

    public void Dispose()
    {
        _clients.ForEach(client => client.Dispose());
        Agent.Dispose();
    }

    private string[] Settings(string web, string speech) => Agent.Settings($$"""
        zone = [
            { name = "hall" },
            { name = "cafe", output = "null", groups = ["guests"] },
            { name = "patio", output = "null", groups = ["guests"] },
        ]
        [announcements]
        folder = "messages"
        {{speech}}
        [web]
        {{web}}
        """);
}
