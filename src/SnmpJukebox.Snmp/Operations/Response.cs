using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Operations;

/// <summary>Finishes the Response-PDU for one request.</summary>
internal readonly record struct Response(Envelope Envelope, long RequestId)
{
    public int Room { get; } = Envelope.RoomForVarBinds(MessageBuffer.MaxMessageSize, RequestId);

    /// <summary>An error-index past 127 takes an octet from the bindings.</summary>
    public int RoomBeside(int errorIndex) => Envelope.RoomForVarBinds(MessageBuffer.MaxMessageSize, RequestId, errorIndex);

    /// <summary>Sends the bindings that are in the buffer.</summary>
    public void Seal(MessageBuffer reply, PduError error = default)
    {
        reply.WrapAsPdu(PduType.Response, RequestId, (int)error.StatusFor(Envelope.Version), error.Index);
        Envelope.Seal(reply);
    }

    /// <summary>Sends the request's own bindings back, as every error and every SET does.</summary>
    public void Echo(MessageBuffer reply, ReadOnlySpan<VarBind> varBinds, PduError error)
    {
        // v2's tooBig has no bindings; v1's has the request's.
        var isBare = error.Status == ErrorStatus.TooBig && Envelope.Version != SnmpVersion.V1;
        reply.Clear();
        if (!isBare && !reply.TryAppend(varBinds, RoomBeside(error.Index)))
        {
            reply.Clear();
            error = PduError.TooBig;
        }

        Seal(reply, error);
    }
}
