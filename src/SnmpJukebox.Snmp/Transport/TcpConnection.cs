using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using SnmpJukebox.Snmp.Messages;

namespace SnmpJukebox.Snmp.Transport;

/// <summary>One manager's connection, whose messages are answered in turn. A manager that does not read its replies only stalls itself.</summary>
internal sealed class TcpConnection(Socket socket, MessageHandler handler) : IPeer
{
    private static readonly TimeSpan LongestWaitForSet = TimeSpan.FromSeconds(10);

    [ThreadStatic]
    private static MessageBuffer? s_reply;

    private TaskCompletionSource<byte[]>? _deferred;
    private byte[] _received = new byte[512];
    private int _filled;

    public IPEndPoint Address { get; } = (IPEndPoint)socket.RemoteEndPoint!;

    public int BulkReplySize => MessageBuffer.MaxMessageSize;

    /// <summary>When it last sent a whole message. A trickle of bytes does not count.</summary>
    public long LastActive { get; private set; } = Stopwatch.GetTimestamp();

    public bool IsClosed { get; private set; }

    public ReplySender KeepForLater()
    {
        var deferred = _deferred = new TaskCompletionSource<byte[]>(TaskCreationOptions.RunContinuationsAsynchronously);
        return message => deferred.TrySetResult(message.ToArray());
    }

    public void Close()
    {
        IsClosed = true;
        socket.Dispose();
    }

    public async Task RunAsync(CancellationToken stopping)
    {
        try
        {
            socket.NoDelay = true;
            while (await ReceiveAsync(stopping) is var size && size != 0)
            {
                // What is no message is handed on too, to be counted. Nothing after it can be found.
                var reply = Answer(size > 0 ? size : 0);
                if (size < 0)
                {
                    break;
                }

                await socket.SendAsync(_deferred is { } later ? await later.Task.WaitAsync(LongestWaitForSet, stopping) : reply, stopping);
            }
        }
        catch (Exception exception) when (exception is SocketException or ObjectDisposedException or OperationCanceledException or TimeoutException)
        {
            // The manager has gone, or was the idlest, or the agent is stopping.
        }

        Close();
    }

    // The size of the next message once all of it is here; 0 at the end of the stream; -1 for what is no message.
    private async Task<int> ReceiveAsync(CancellationToken stopping)
    {
        int size;
        while ((size = BerFraming.SizeOf(_received.AsSpan(0, _filled))) == 0 || size > _filled)
        {
            if (size > _received.Length)
            {
                Array.Resize(ref _received, size);
            }

            var count = await socket.ReceiveAsync(_received.AsMemory(_filled), stopping);
            if (count == 0)
            {
                return 0;
            }

            _filled += count;
        }

        return size;
    }

    private byte[] Answer(int size)
    {
        (_deferred, LastActive) = (null, Stopwatch.GetTimestamp());
        (s_reply ??= new MessageBuffer()).Clear();
        handler(_received.AsSpan(0, size), this, s_reply);
        _received.AsSpan(size.._filled).CopyTo(_received);
        _filled -= size;
        return s_reply.Written.ToArray();
    }
}
