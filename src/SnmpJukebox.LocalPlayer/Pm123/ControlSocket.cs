using System.Net.Sockets;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer.Pm123;

/// <summary>A Unix socket that only its owner can use, with a thread for each of a few clients. Disposing removes its file.</summary>
internal sealed class ControlSocket : IDisposable
{
    private const int MostClients = 16;
    private const int LongestWriteMilliseconds = 5000;
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromMilliseconds(100);

    // What opening a socket as a file fails with: ENXIO, or EOPNOTSUPP on macOS.
    private static readonly int IsSocketError = OperatingSystem.IsLinux() ? 6 : 102;

    private readonly Socket _listener;
    private int _clients;

    private ControlSocket(Socket listener) => _listener = listener;

    public static ControlSocket Listen(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            throw CommandException.Usage("There is no --pipe on Windows; use standard input and output.");
        }

        var listener = NewSocket();
        try
        {
            var address = new UnixDomainSocketEndPoint(path);
            RemoveStale(path, address);
            listener.Bind(address);

            // Nobody can connect until it listens.
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
            listener.Listen();
            return new ControlSocket(listener);
        }
        catch (Exception exception) when (exception is SocketException or ArgumentException or IOException)
        {
            listener.Dispose();
            var reason = exception is ArgumentException ? "its path is empty or too long" : exception.Message.TrimEnd('.');
            throw CommandException.Failed($"The socket {path} cannot be made: {reason}.");
        }
    }

    public void Serve(Action<Stream> converse) => new Thread(() => Accept(converse)) { Name = "socket", IsBackground = true }.Start();

    public void Dispose() => _listener.Dispose();

    private static Socket NewSocket() => new(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);

    // A player that was killed leaves its socket behind. Any other file stays, and binding then fails.
    private static void RemoveStale(string path, UnixDomainSocketEndPoint address)
    {
        if (!IsSocket(path))
        {
            return;
        }

        try
        {
            using var probe = NewSocket();
            probe.Blocking = false;
            probe.Connect(address);
        }
        catch (SocketException exception) when (exception.SocketErrorCode == SocketError.ConnectionRefused)
        {
            File.Delete(path);
        }
    }

    private static bool IsSocket(string path)
    {
        if (new FileInfo(path) is not { Exists: true, Length: 0, LinkTarget: null })
        {
            return false;
        }

        try
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite).Dispose();
            return false;
        }
        catch (IOException exception)
        {
            return exception.HResult == IsSocketError;
        }
    }

    private void Accept(Action<Stream> converse)
    {
        while (true)
        {
            try
            {
                Admit(_listener.Accept(), converse);
            }
            catch (SocketException)
            {
                // The process may be short of descriptors for a moment.
                Thread.Sleep(PauseAfterFailure);
            }
            catch (ObjectDisposedException)
            {
                return;
            }
        }
    }

    private void Admit(Socket client, Action<Stream> converse)
    {
        if (Volatile.Read(ref _clients) >= MostClients)
        {
            client.Dispose();
            return;
        }

        Interlocked.Increment(ref _clients);
        new Thread(() => Talk(client, converse)) { Name = "client", IsBackground = true }.Start();
    }

    private void Talk(Socket client, Action<Stream> converse)
    {
        try
        {
            client.SendTimeout = LongestWriteMilliseconds;
            using var stream = new NetworkStream(client);
            converse(stream);
        }
        catch (Exception exception) when (exception is IOException or SocketException or ObjectDisposedException)
        {
            // The client has gone, or the player is ending.
        }
        finally
        {
            Interlocked.Decrement(ref _clients);
            client.Dispose();
        }
    }
}
