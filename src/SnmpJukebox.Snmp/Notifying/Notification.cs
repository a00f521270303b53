using System.Net;
using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Notifying;

internal sealed record Notification(Oid Type, uint UpTime, VarBind[] Objects)
{
    private const int EnterpriseSpecific = 6;

    private static readonly Oid SysUpTime = Oid.Parse("1.3.6.1.2.1.1.3.0");
    private static readonly Oid SnmpTrapOid = Oid.Parse("1.3.6.1.6.3.1.1.4.1.0");
    private static readonly Oid SnmpTraps = Oid.Parse("1.3.6.1.6.3.1.1.5");

    /// <summary>The context that its objects are in. Empty is the default one.</summary>
    public string Context { get; init; } = "";

    /// <summary>The names of the contexts that it is news of. Null is the whole agent.</summary>
    public IReadOnlyList<string>? Concerns { get; init; }

    /// <summary>RFC 3416 section 4.2.6.</summary>
    public VarBind[] VarBinds => [new(SysUpTime, SnmpValue.Of(SnmpType.TimeTicks, UpTime)), new(SnmpTrapOid, Type), .. Objects];

    /// <summary>Writes it as v1's Trap-PDU, by RFC 3584 section 3.2.</summary>
    public void WriteAsV1(MessageBuffer buffer, IPAddress sender, int room)
    {
        var arcs = Type.Arcs;
        var isGeneric = arcs[..^1].SequenceEqual(SnmpTraps.Arcs);
        buffer.TryAppend(Objects, room);
        buffer.Wrap(BerTag.Sequence);
        buffer.PrependInteger(UpTime, (byte)SnmpType.TimeTicks);
        buffer.PrependInteger(isGeneric ? 0 : arcs[^1]);
        buffer.PrependInteger(isGeneric ? arcs[^1] - 1 : EnterpriseSpecific);
        buffer.PrependOctets(sender.GetAddressBytes() is { Length: 4 } ipv4 ? ipv4 : new byte[4], (byte)SnmpType.IpAddress);
        buffer.PrependOctets(new Oid(arcs[^2] == 0 ? arcs[..^2] : arcs[..^1]).Encoded, BerTag.ObjectIdentifier);
        buffer.Wrap((byte)PduType.TrapV1);
    }
}
