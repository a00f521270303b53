using System.Collections.Concurrent;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace SnmpJukebox.Testing;

/// <summary>A server on loopback that answers HTTP requests with whatever bytes a test likes. A connection closes when its handler returns.</summary>
public sealed class MockRadio : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentDictionary<string, Action<RadioCall>> _handlers = new();
    private readonly ConcurrentQueue<RadioCall> _calls = new();
    private readonly ConcurrentQueue<Socket> _sockets = new();
    private readonly X509Certificate2? _certificate;

    /// <param name="certificate">With one, it speaks HTTPS.</param>
    public MockRadio(X509Certificate2? certificate = null)
    {
        _certificate = certificate;
        _listener.Start();
        Port = ((IPEndPoint)_listener.LocalEndpoint).Port;
        new Thread(Accept) { IsBackground = true }.Start();
    }

    public int Port { get; }

    public IReadOnlyList<RadioCall> Calls => [.. _calls];

    public static X509Certificate2 SelfSigned(string address = "127.0.0.1")
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=Mock radio", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Parse(address));
        request.CertificateExtensions.Add(names.Build());
        using var made = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        return X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), password: null);
    }

    public string Url(string path) => $"{(_certificate is null ? "http" : "https")}://127.0.0.1:{Port}{path}";

    /// <returns>Its URL.</returns>
    public string On(string path, Action<RadioCall> handler)
    {
        _handlers[path] = handler;
        return Url(path);
    }

    public void Dispose()
    {
        _listener.Dispose();
        foreach (var socket in _sockets)
        {
            socket.Dispose();
        }
    }

    private static List<string> ReadHead(Stream stream)
    {
        using var reader = new StreamReader(stream, Encoding.Latin1, leaveOpen: true);
        List<string> lines = [];
        while (reader.ReadLine() is { Length: > 0 } line)
        {
            lines.Add(line);
        }

        return lines.Count > 0 ? lines : throw new EndOfStreamException();
    }

    private void Accept()
    {
        try
        {
            while (true)
            {
                var socket = _listener.AcceptSocket();
                _sockets.Enqueue(socket);
                new Thread(() => Serve(socket)) { IsBackground = true }.Start();
            }
        }
        catch (Exception failure) when (failure is SocketException or InvalidOperationException)
        {
            // It has been disposed.
        }
    }

    private void Serve(Socket socket)
    {
        try
        {
            socket.NoDelay = true;
            using var plain = new NetworkStream(socket, ownsSocket: true);
            using var secure = _certificate is null ? null : new SslStream(plain);
            secure?.AuthenticateAsServer(_certificate!);
            var stream = (Stream?)secure ?? plain;
            var head = ReadHead(stream);
            var target = head[0].Split(' ')[1];
            var path = target.Split('?')[0];
            var call = new RadioCall(socket, stream, target, head, _calls.Count(each => each.Target.Split('?')[0] == path));
            _calls.Enqueue(call);
            _handlers.GetValueOrDefault(path, missing => missing.Head("HTTP/1.0 404 Not Found"))(call);
        }
        catch (Exception failure) when (failure is IOException or SocketException or ObjectDisposedException or AuthenticationException)
        {
            // The listener has gone.
        }
    }
}
