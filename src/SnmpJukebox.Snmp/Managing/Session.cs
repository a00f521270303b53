using System.Diagnostics;
using System.Net.Sockets;
using System.Security.Cryptography;
using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Managing;

internal sealed record OutgoingPdu(PduType Type, IReadOnlyList<VarBind> VarBinds, int MaxRepetitions = 0)
{
    /// <summary>Retries keep it, so that an agent can tell them for what they are.</summary>
    public int RequestId { get; } = RandomNumberGenerator.GetInt32(1, int.MaxValue);

    /// <exception cref="SnmpException">It does not fit.</exception>
    public Span<byte> Encode(Envelope envelope, MessageBuffer buffer)
    {
        buffer.Clear();
        if (!buffer.TryAppend([.. VarBinds], envelope.RoomForVarBinds(MessageBuffer.MaxMessageSize, RequestId)))
        {
            throw new SnmpException("the request is too large for one message");
        }

        buffer.WrapAsPdu(Type, RequestId, 0, MaxRepetitions);
        envelope.Seal(buffer);
        return buffer.Written;
    }
}

/// <summary>What came back for a request: a response, or a report that says why there is none.</summary>
internal sealed record Answer(bool IsReport, SnmpReply Reply)
{
    public static Answer Of(in Pdu pdu) => new(pdu.Type == PduType.Report, new SnmpReply((ErrorStatus)pdu.NonRepeaters, pdu.MaxRepetitions, pdu.DecodeVarBinds()));
}

/// <summary>Sends requests to one engine and waits for their answers. One thread uses it.</summary>
internal abstract class Session(SnmpEndpoint remote, TimeSpan timeout, int retries) : IDisposable
{
    private readonly ClientSocket _socket = new(remote);
    private readonly MessageBuffer _buffer = new();

    /// <exception cref="SnmpException">There was no response.</exception>
    public abstract SnmpReply Request(OutgoingPdu pdu);

    public void Dispose() => _socket.Dispose();

    /// <param name="fields">What follows the version.</param>
    /// <returns>Null for a message that is no authentic answer to this request.</returns>
    protected abstract Answer? Read(ReadOnlySpan<byte> message, BerReader fields, OutgoingPdu request);

    protected Answer Exchange(OutgoingPdu pdu, Func<Envelope> envelope)
    {
        var cause = "it does not answer";
        for (var attempt = 0; attempt <= retries; attempt++)
        {
            var started = Stopwatch.GetTimestamp();
            try
            {
                _socket.Send(pdu.Encode(envelope(), _buffer));
                while (timeout - Stopwatch.GetElapsedTime(started) is { Ticks: > 0 } left)
                {
                    var message = _socket.Receive(left);
                    if (new BerReader(message).TryReadSequence(out var fields) && fields.TryReadInt32(out _) && Read(message, fields, pdu) is { } answer)
                    {
                        return answer;
                    }
                }
            }
            catch (SocketException exception)
            {
                cause = ClientSocket.Explain(exception);

                // A datagram socket keeps its port, by which the agent knows a retry.
                if (remote.IsTcp)
                {
                    _socket.Dispose();
                }

                Thread.Sleep(attempt < retries && timeout - Stopwatch.GetElapsedTime(started) is { Ticks: > 0 } rest ? rest : TimeSpan.Zero);
            }
        }

        throw new SnmpException(cause);
    }
}
