using System.Net;
using System.Net.Sockets;
using SnmpJukebox.Controllers.Common;
using SnmpJukebox.Core.Commands;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>Qsonix over TCP. A connection holds no thread while it is idle.</summary>
internal sealed class QsonixTcpServer : IControllerServer
{
    private const int MostConnections = 64;

    private readonly Controller _controller;
    private readonly PanelLog _log;
    private readonly Socket _socket;
    private readonly CancellationTokenSource _stopping = new();
    private readonly List<Task> _sessions = [];
    private readonly Task _accepting;

    public QsonixTcpServer(Controller controller, IPEndPoint address)
    {
        _controller = controller;
        _log = new PanelLog(controller.Log);
        _socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            _socket.Bind(address);
            _socket.Listen();
        }
        catch (SocketException)
        {
            _socket.Dispose();
            throw;
        }

        _accepting = Task.Run(AcceptAsync);
    }

    public void Dispose()
    {
        _stopping.Cancel();
        _accepting.Wait();
        _socket.Dispose();
        Task.WaitAll(_sessions);
        _stopping.Dispose();
    }

    private async Task AcceptAsync()
    {
        while (!_stopping.IsCancellationRequested)
        {
            try
            {
                Admit(await _socket.AcceptAsync(_stopping.Token));
            }
            catch (Exception exception) when (exception is SocketException or OperationCanceledException)
            {
                // Out of descriptors, perhaps, which a pause may cure.
                await Task.Delay(TimeSpan.FromMilliseconds(50), _stopping.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    private void Admit(Socket client)
    {
        var wire = new Connection(client, _controller);
        _sessions.RemoveAll(session => session.IsCompleted);
        if (wire.IsAdmitted && _sessions.Count < MostConnections)
        {
            _sessions.Add(Task.Run(() => ServeAsync(client, wire)));
            return;
        }

        _log.HungUp(wire.Actor.Description, wire.IsAdmitted ? $"there are {MostConnections} connections already" : Session.NotAdmitted);
        client.Dispose();
    }

    private async Task ServeAsync(Socket client, Connection wire)
    {
        try
        {
            wire.Tune();
            if (await new Session(_controller, wire, _log).RunAsync(_stopping.Token) is { } clause)
            {
                _log.HungUp(wire.Actor.Description, clause);
            }
        }
        catch (SocketException)
        {
            // The panel has gone.
        }
        finally
        {
            client.Dispose();
        }
    }

    private sealed class Connection(Socket socket, Controller controller) : IWire
    {
        private readonly IPAddress _peer = ((IPEndPoint)socket.RemoteEndPoint!).Address;

        public Actor Actor => controller.ActorOf(_peer);

        public bool IsAdmitted => controller.Admits(_peer);

        public bool CanHangUp => true;

        public TimeSpan LongestWrite => TimeSpan.FromSeconds(5);

        public void Tune()
        {
            socket.NoDelay = true;
            socket.SendBufferSize = 64 * 1024;

            // A panel that loses its power says no goodbye, and would keep its place for good.
            socket.SetSocketOption(SocketOptionLevel.Socket, SocketOptionName.KeepAlive, true);
            socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveTime, 60);
            socket.SetSocketOption(SocketOptionLevel.Tcp, SocketOptionName.TcpKeepAliveInterval, 10);
        }

        public async Task<int> ReadAsync(Memory<byte> buffer, CancellationToken cancel) => await socket.ReceiveAsync(buffer, cancel);

        public async Task WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancel)
        {
            while (!bytes.IsEmpty)
            {
                bytes = bytes[await socket.SendAsync(bytes, cancel)..];
            }
        }
    }
}
