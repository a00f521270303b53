namespace SnmpJukebox.Snmp.Smi;

/// <summary>What a variable binding can hold (RFC 3416 section 3). Each value is the BER tag.</summary>
public enum SnmpType : byte
{
    None = 0,
    Integer32 = 0x02,
    OctetString = 0x04,
    Null = 0x05,
    ObjectIdentifier = 0x06,
    IpAddress = 0x40,
    Counter32 = 0x41,
    Gauge32 = 0x42,
    TimeTicks = 0x43,
    Opaque = 0x44,
    Counter64 = 0x46,
    NoSuchObject = 0x80,
    NoSuchInstance = 0x81,
    EndOfMibView = 0x82,
}
