using System.Net;
using System.Net.Sockets;

namespace SnmpJukebox.Snmp.Transport;

/// <summary>SNMP over TCP. Connections share the thread pool and hold no thread while idle, so UDP never waits for them.</summary>
internal sealed class TcpListener : IListener
{
    public const int MostConnections = 128;

    private readonly Socket _socket;
    private readonly MessageHandler _handler;
    private readonly CancellationTokenSource _stopping = new();
    private readonly Dictionary<TcpConnection, Task> _connections = [];
    private readonly Task _accepting;

    public TcpListener(SnmpEndpoint endpoint, MessageHandler handler)
    {
        _handler = handler;
        _socket = new Socket(endpoint.Address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            _socket.Bind(endpoint.Address);
            _socket.Listen();
        }
        catch (SocketException)
        {
            _socket.Dispose();
            throw;
        }

        Endpoint = endpoint with { Address = (IPEndPoint)_socket.LocalEndPoint! };
        _accepting = Task.Run(AcceptAsync);
    }

    public SnmpEndpoint Endpoint { get; }

    public void StopReceiving()
    {
        _stopping.Cancel();
        _accepting.Wait();
        Task.WaitAll(_connections.Values);
    }

    public void Dispose()
    {
        _socket.Dispose();
        _stopping.Dispose();
    }

    private async Task AcceptAsync()
    {
        while (!_stopping.IsCancellationRequested)
        {
            try
            {
                Admit(new TcpConnection(await _socket.AcceptAsync(_stopping.Token), _handler));
            }
            catch (Exception exception) when (exception is SocketException or OperationCanceledException)
            {
                // Out of descriptors, perhaps, which a pause may cure.
                await Task.Delay(TimeSpan.FromMilliseconds(50), _stopping.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    private void Admit(TcpConnection connection)
    {
        _connections.Where(each => each.Value.IsCompleted).ToList().ForEach(each => _connections.Remove(each.Key));
        if (_connections.Keys.Where(each => !each.IsClosed).ToList() is { Count: >= MostConnections } open)
        {
            open.MinBy(each => each.LastActive)?.Close();
        }

        _connections[connection] = Task.Run(() => connection.RunAsync(_stopping.Token));
    }
}
