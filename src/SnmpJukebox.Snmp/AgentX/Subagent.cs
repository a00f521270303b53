using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Snmp.Notifying;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.AgentX;

/// <summary>Keeps a session with a master agent (RFC 2741), whenever there is one.</summary>
internal sealed partial class Subagent(
    EndPoint master, string description, IReadOnlyList<Oid> subtrees, IReadOnlyList<string> contexts, AgentXResponder responder, ILogger logger) : IDisposable
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);

    private readonly ManualResetEventSlim _stopping = new();
    private readonly ManualResetEventSlim _connected = new();
    private volatile AgentXSession? _session;
    private volatile string? _trouble;
    private Thread? _thread;

    public NotificationQueue Waiting { get; } = new();

    /// <summary>A sentence on what the network lacks for the master to be reached, if anything.</summary>
    public string? Trouble => _trouble;

    public Subagent Start()
    {
        _thread = new Thread(KeepSession) { Name = "agentx", IsBackground = true };
        _thread.Start();
        new Thread(PassNotificationsOn) { Name = "agentx notify", IsBackground = true }.Start();
        return this;
    }

    public void Dispose()
    {
        _stopping.Set();
        Waiting.Close();
        Attempt(() => _session?.Close());
        _thread?.Join(RetryInterval);
    }

    // Returns why it failed.
    private static string? Attempt(Action action)
    {
        try
        {
            action();
            return null;
        }
        catch (Exception exception) when (exception is IOException or SocketException or InvalidDataException or ObjectDisposedException)
        {
            return exception switch
            {
                EndOfStreamException => "it has closed the session",
                SocketException { SocketErrorCode: SocketError.ConnectionRefused or SocketError.AddressNotAvailable } => "nothing listens there",
                _ => exception.Message.TrimEnd('.'),
            };
        }
    }

    private void KeepSession()
    {
        string? logged = null;
        do
        {
            var cause = Attempt(() =>
            {
                using var session = new AgentXSession(FindMaster());
                session.Open(responder, description, subtrees, contexts);
                (_session, logged) = (session, null);
                _connected.Set();
                Connected(logger, master);
                session.Serve(responder);
            });
            _connected.Reset();
            _session = null;
            responder.Dispose();
            if (cause != logged && !_stopping.IsSet)
            {
                NotConnected(logger, master, logged = cause);
            }
        }
        while (!_stopping.Wait(RetryInterval));
    }

    // A name is looked up for each try, since it may have come or moved.
    private EndPoint FindMaster()
    {
        var address = master is NamedEndPoint name ? name.Resolve() ?? throw Missing(name.NotFound) : master;
        if (address is IPEndPoint remote && LocalNetwork.SourceFor(remote) is null)
        {
            throw Missing("there is no route to it");
        }

        _trouble = null;
        return address;
    }

    private IOException Missing(string obstacle)
    {
        _trouble = $"The AgentX master at {master} cannot be reached: {obstacle}.";
        return new IOException(obstacle);
    }

    private void PassNotificationsOn()
    {
        while (Waiting.Take() is { } notification)
        {
            _connected.Wait();
            Attempt(() => _session?.Notify(notification));
        }
    }

    [LoggerMessage(LogLevel.Information, "Registered with the AgentX master at {Master}.")]
    private static partial void Connected(ILogger logger, EndPoint master);

    [LoggerMessage(LogLevel.Warning, "No session with the AgentX master at {Master}: {Cause}. It is tried again every second.")]
    private static partial void NotConnected(ILogger logger, EndPoint master, string? cause);
}
