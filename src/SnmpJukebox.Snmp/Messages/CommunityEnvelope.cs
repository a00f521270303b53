using SnmpJukebox.Snmp.Ber;

namespace SnmpJukebox.Snmp.Messages;

/// <summary>The message of RFC 1157 and RFC 1901.</summary>
internal sealed class CommunityEnvelope(SnmpVersion version, byte[] community) : Envelope
{
    private const int VersionSize = 3;

    public override SnmpVersion Version => version;

    public override void Seal(MessageBuffer buffer)
    {
        buffer.PrependOctets(community);
        buffer.PrependInteger((int)version);
        buffer.Wrap(BerTag.Sequence);
    }

    protected override int SealedSize(int pduSize) =>
        BerWriter.ElementSize(VersionSize + BerWriter.ElementSize(community.Length) + pduSize);
}
