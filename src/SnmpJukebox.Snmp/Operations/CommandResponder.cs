using Microsoft.Extensions.Logging;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Operations;

/// <summary>RFC 3413 section 3.2: answers a PDU whose sender is known. Reads are answered at once, SETs later.</summary>
internal sealed class CommandResponder(MibContext context, SnmpCounters counters, TimeProvider time, ILogger logger) : IDisposable
{
    private readonly SetWorker _sets = new(time, logger);

    /// <summary>Leaves the reply empty if there is nothing to send now.</summary>
    public void Respond(in Pdu pdu, Principal principal, Envelope envelope, IPeer peer, MessageBuffer reply)
    {
        var response = new Response(envelope, pdu.RequestId);
        if (pdu.Type is PduType.Get or PduType.GetNext or PduType.GetBulk)
        {
            Read(pdu, response, peer, reply);
        }
        else if (pdu.Type == PduType.Set && principal.Access == Access.Read && pdu.Count > 0)
        {
            counters.Increment(SnmpCounter.InBadCommunityUses);
            response.Echo(reply, pdu.DecodeVarBinds(), new PduError(ErrorStatus.NoAccess, 1));
        }
        else if (pdu.Type == PduType.Set)
        {
            var requester = new Requester(principal, peer.Address.ToString());
            _sets.Post(new PendingSet(context, requester, pdu.DecodeVarBinds(), response, peer.KeepForLater()));
        }
    }

    public void Dispose() => _sets.Dispose();

    private void Read(in Pdu pdu, Response response, IPeer peer, MessageBuffer reply)
    {
        PduError error = default;
        var position = 0;
        try
        {
            if (pdu.Type == PduType.GetBulk)
            {
                var budget = response.Envelope.RoomForVarBinds(peer.BulkReplySize, pdu.RequestId);
                new GetBulkOperation(context.Tree, context.Read(), reply, budget, response.Room).Run(pdu, ref position);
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
