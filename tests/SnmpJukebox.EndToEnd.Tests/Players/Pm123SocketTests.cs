using System.Net.Sockets;
using System.Runtime.Versioning;
using System.Text;

namespace SnmpJukebox.EndToEnd.Tests.Players;

[UnsupportedOSPlatform("windows")]
public sealed class Pm123SocketTests : IDisposable
{
    private readonly PlayerFolder _folder = new();
    private readonly List<Socket> _clients = [];

    private string SocketPath => _folder["pm123.sock"];

    public void Dispose()
    {
        _clients.ForEach(client => client.Dispose());
        _folder.Dispose();
    }

    [Fact]
    public void Socket_IsTheOwnersAndBoundsItsClients()
    {
        using var player = Start(out var first);
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(SocketPath));

        for (var count = 1; count < 16; count++)
        {
            Assert.Equal("100", Ask(Connect(), "*volume"));
        }

        Assert.Equal(0, Connect().Receive(new byte[1]));
        Assert.Equal("0", Ask(first, "*play album/3.wav"));
        Wait.Until(() => _folder.Order == "3");
        Assert.Equal("0", Ask(first, "*quit"));
        player.WaitForExit().Succeeded();
        Assert.False(Path.Exists(SocketPath));
    }

    [Fact]
    public void ClientThatDoesNotRead_HoldsUpNoOneAndIsDropped()
    {
        using var player = Start(out var reader);
        var deaf = Connect();

        // The replies are far more than a socket holds.
        deaf.Send(Encoding.ASCII.GetBytes(string.Concat(Enumerable.Repeat("*plugin list decoder\n", 2000))));
        Assert.Equal("0", Ask(reader, "*play album"));

        Wait.Until(() => _folder.Order == "12345");
        Wait.Until(() => IsDropped(deaf));
        Assert.Equal("100", Ask(reader, "*volume"));
    }

    [Fact]
    public void SocketThatWasLeftBehind_IsReplacedButNothingElseIs()
    {
        using (var killed = Start(out var client))
        {
            Assert.Equal(1, _folder.Shell("pm123 --pipe pm123.sock").ExitCode);
            Assert.Equal("100", Ask(client, "*volume"));
            killed.Stop(Signal.Kill);
        }

        using var player = Start(out var later);
        Assert.Equal("100", Ask(later, "*volume"));
        Assert.Equal(1, _folder.Shell("touch empty; pm123 --pipe=empty").ExitCode);
        Assert.Empty(File.ReadAllBytes(_folder["empty"]));
    }

    private static string? Ask(Socket client, string line)
    {
        client.Send(Encoding.UTF8.GetBytes(line + "\r"));
        using var replies = new StreamReader(new NetworkStream(client));
        var reply = replies.ReadLine();
        Assert.Equal("", replies.ReadLine());
        return reply;
    }

    private static bool IsDropped(Socket client)
    {
        client.Send("\n"u8, SocketFlags.None, out var error);
        return error is SocketError.Shutdown or SocketError.ConnectionReset;
    }

    private ChildProcess Start(out Socket client)
    {
        var player = _folder.Start("pm123", "--pipe", SocketPath);
        Wait.Until(TryConnect, () => player.All);
        client = _clients[^1];
        return player;
    }

    private bool TryConnect()
    {
        try
        {
            Connect();
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }

    private Socket Connect()
    {
        var client = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        _clients.Add(client);
        client.ReceiveTimeout = (int)Wait.Deadline.TotalMilliseconds;
        client.Connect(new UnixDomainSocketEndPoint(SocketPath));
        return client;
    }
}
