using System.Diagnostics.CodeAnalysis;
using System.Net;
using System.Security.Cryptography;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Snmp.AgentX;
using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Operations;
using SnmpJukebox.Snmp.Processing;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Tests;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Fuzz;

/// <summary>The engine with no socket. A reply that is not well-formed, or a genErr that the MIB did not cause, is a finding.</summary>
[SuppressMessage("Design", "CA1001", Justification = "It lives as long as the process.")]
internal sealed class AgentUnderTest : IPeer, ILogger
{
    /// <summary>GetBulk, TestSet, CommitSet and UndoSet.</summary>
    public const string AgentXSession =
        "0107100000000001000000020000000300000014" + "00000003" + "020901000000000200000001" + "00000000"
        + "0108100000000001000000020000000400000014" + "00020000" + "020900000000000100000000" + "00000005"
        + "0109100000000001000000020000000500000000" + "010A100000000001000000020000000600000000";

    private const string Password = "maplesyrup";

    private static readonly byte[] EngineId = [0x80, 0, 0, 1, 5, 9];
    private static readonly V3Keys Keys = V3Keys.Of(HashAlgorithmName.SHA1, Password, EngineId);

    private readonly MessageBuffer _reply = new();
    private readonly Dispatcher _dispatcher;
    private readonly AgentXResponder _agentX;

    public AgentUnderTest()
    {
        var (engine, everyone) = (new SnmpEngine(EngineId, 1, new StoppedClock()), new Principal("", Access.Write));
        var responder = new CommandResponder([new TestMib().Context], engine, this);
        Credential[] credentials =
        [
            new Community("private"),
            new UsmUser("open"),
            new UsmUser("signs", AuthProtocol.Sha1, Password),
            new UsmUser("aes", AuthProtocol.Sha1, Password, PrivProtocol.Aes128, Password),
            new UsmUser("des", AuthProtocol.Sha1, Password, PrivProtocol.Des, Password),
        ];
        _dispatcher = new Dispatcher(engine, responder, (_, _) => { }) { Grants = new Grants([.. credentials.Select(credential => new Grant(credential, everyone))], EngineId) };
        _agentX = new AgentXResponder(responder.FindContext, this);
    }

    public IPEndPoint Address { get; } = new(IPAddress.Loopback, 1);

    public int BulkReplySize => 1472;

    public static IEnumerable<byte[]> V3Forms(Packet request) => new (string User, byte Flags)[] { ("open", 4), ("signs", 5), ("aes", 7), ("des", 7) }
        .Select(form => new V3Message(request) { EngineId = EngineId, Boots = 1, User = form.User, Flags = form.Flags, Keys = Keys }.ToMessage());

    public void Handle(byte[] message)
    {
        _reply.Clear();
        _dispatcher.Handle(message, this, _reply);
        Assert.True(_reply.Length == 0 || Packet.Children(_reply.Written.ToArray()).Length >= 3);
    }

    /// <summary>Also with its signature put right, to reach what lies behind that check.</summary>
    public void HandleSigned(byte[] message)
    {
        Handle(message);
        if (new BerReader(message).TryReadSequence(out var fields) && fields.TryReadInt32(out _) && UsmMessage.TryRead(fields, out var parsed)
            && parsed.TryReadSecurityParameters() && parsed.Signature.Length == Keys.SignatureSize && message.AsSpan().Overlaps(parsed.Signature, out var offset))
        {
            message.AsSpan(offset, Keys.SignatureSize).Clear();
            Keys.Sign(message).CopyTo(message, offset);
            Handle(message);
        }
    }

    public void HandleAgentX(byte[] stream)
    {
        try
        {
            while (stream.Length >= AgentXHeader.Size && AgentXHeader.Read(stream) is var header && AgentXHeader.Size + header.PayloadLength is var end && end <= stream.Length)
            {
                Assert.True((_agentX.Answer(header, stream[AgentXHeader.Size..end])?.Length ?? 0) % 4 == 0);
                stream = stream[end..];
            }
        }
        catch (InvalidDataException)
        {
            // The session would end here.
        }

        _agentX.Dispose();
    }

    public ReplySender KeepForLater() => message => Packet.Children(message.ToArray());

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => true;

    public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
        Assert.True(exception is null or InvalidOperationException, exception?.ToString());

    private sealed class StoppedClock : TimeProvider
    {
        public override long GetTimestamp() => 0;
    }
}
