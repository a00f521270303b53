using System.Net;
using System.Net.Sockets;
using System.Text;

namespace SnmpJukebox.Testing;

/// <summary>A Qsonix panel. It shows a reply as "header|field > row|field; row|value,value".</summary>
public sealed class QsonixPanel(Stream stream) : IDisposable
{
    private readonly StreamReader _reader = new(stream, new UTF8Encoding(false, throwOnInvalidBytes: true));

    public static QsonixPanel Connect(IPEndPoint address)
    {
        var socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        socket.ReceiveTimeout = (int)Wait.Deadline.TotalMilliseconds;
        socket.Connect(address);
        return new QsonixPanel(new NetworkStream(socket, ownsSocket: true));
    }

    public void Send(string text) => stream.Write(Encoding.UTF8.GetBytes(text));

    /// <summary>All that comes until these commands have been dealt with, a reply to a line.</summary>
    public string Ask(params string[] commands)
    {
        Send(string.Concat(commands.Select(command => command + '\r')) + "Get ZoneName 0 over\r");
        List<string> replies = [];
        for (var reply = Next(); !reply.StartsWith("ZONENAME|over", StringComparison.Ordinal); reply = Next())
        {
            replies.Add(reply);
        }

        return string.Join('\n', replies);
    }

    public string Next() => TryNext() ?? throw new IOException("The agent has hung up.");

    /// <summary>Null if the agent has hung up.</summary>
    public string? TryNext()
    {
        var reply = new StringBuilder();
        for (var character = Read(); character != '\r'; character = Read())
        {
            if (character < 0)
            {
                return null;
            }

            reply.Append(character switch { 29 => " > ", 30 => "; ", 31 => "|", 3 => ",", _ => $"{(char)character}" });
        }

        return reply.ToString().TrimEnd();
    }

    public void Dispose() => _reader.Dispose();

    private int Read()
    {
        try
        {
            return _reader.Read();
        }
        catch (IOException exception) when (exception.InnerException is SocketException { SocketErrorCode: SocketError.ConnectionReset })
        {
            return -1;
        }
    }
}
