using Microsoft.Extensions.Logging;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Operations;

/// <summary>RFC 3413 section 3.2: answers a PDU whose sender is known. Reads are answered at once, SETs later.</summary>
internal sealed class CommandResponder(IReadOnlyList<MibContext> contexts, SnmpEngine engine, ILogger logger) : IDisposable
{
    private readonly SetWorker _sets = new(engine.Clock, logger);
    private readonly Dictionary<string, MibContext> _byName = contexts.ToDictionary(context => context.Name);

    /// <summary>The default context is the first.</summary>
    public MibContext? FindContext(string name) => name == "" ? contexts[0] : _byName.GetValueOrDefault(name);

    /// <summary>Leaves the reply empty if there is nothing to send now.</summary>
    /// <param name="principal">Null for a sender that is known but may do nothing.</param>
    public void Respond(in Pdu pdu, Principal? principal, MibContext context, Envelope envelope, IPeer peer, MessageBuffer reply)
    {
        var response = new Response(envelope, pdu.RequestId);
        if (principal is null || !principal.MayUse(context.Name))
        {
            // v1 sees this as noSuchName, which must name a binding (RFC 1157 section 4.1.2).
            var index = envelope.Version == SnmpVersion.V1 ? Math.Min(pdu.Count, 1) : 0;
            Refuse(pdu, response, new PduError(ErrorStatus.AuthorizationError, index), reply);
        }
        else if (pdu.Type != PduType.Set)
        {
            Read(pdu, context, response, peer, reply);
        }
        else if (principal.OnlyReads && pdu.Count > 0)
        {
            Refuse(pdu, response, new PduError(ErrorStatus.NoAccess, 1), reply);
        }
        else
        {
            var requester = new Requester(principal, peer.Address);
            _sets.Post(new PendingSet(context, requester, pdu.DecodeVarBinds(), response, peer.KeepForLater()));
        }
    }

    public void Dispose() => _sets.Dispose();

    private void Refuse(in Pdu pdu, Response response, PduError error, MessageBuffer reply)
    {
        if (response.Envelope.Version != SnmpVersion.V3)
        {
            engine.Counters.Increment(SnmpCounter.InBadCommunityUses);
        }

        response.Echo(reply, pdu.DecodeVarBinds(), error);
    }

    private void Read(in Pdu pdu, MibContext context, Response response, IPeer peer, MessageBuffer reply)
    {
        PduError error = default;
        var position = 0;
        try
        {
            if (pdu.Type == PduType.GetBulk)
            {
                var budget = response.Envelope.RoomForVarBinds(peer.BulkReplySize, pdu.RequestId);
                var operation = new GetBulkOperation(context.Tree, context.Read(), reply, budget, response.Room);
                peer.Expect(operation.Run(pdu, ref position));
            }
            else
            {
                error = GetOperation.Run(context.Tree, context.Read(), pdu, response.Envelope.Version, reply, response.Room, ref position);
            }
        }
        catch (Exception exception)
        {
            logger.RequestFailed(exception);
            error = new PduError(ErrorStatus.GenErr, position);
        }

        if (error.IsError)
        {
            response.Echo(reply, pdu.DecodeVarBinds(), error);
        }
        else
        {
            response.Seal(reply);
        }
    }
}
