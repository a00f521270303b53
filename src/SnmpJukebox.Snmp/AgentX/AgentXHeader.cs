using System.Buffers.Binary;

namespace SnmpJukebox.Snmp.AgentX;

internal enum AgentXType : byte
{
    Open = 1,
    Close = 2,
    Register = 3,
    Get = 5,
    GetNext = 6,
    GetBulk = 7,
    TestSet = 8,
    CommitSet = 9,
    UndoSet = 10,
    CleanupSet = 11,
    Notify = 12,
    Response = 18,
}

/// <summary>RFC 2741 section 6.1.</summary>
internal readonly record struct AgentXHeader(AgentXType Type, byte Flags, uint SessionId, uint TransactionId, uint PacketId, int PayloadLength)
{
    public const int Size = 20;
    public const byte Version = 1;
    public const byte HasContextFlag = 0x08;
    public const byte BigEndianFlag = 0x10;

    // Several times what the largest SNMP message can become.
    public const int LargestPayload = 1 << 20;

    /// <exception cref="InvalidDataException">The stream cannot be followed any further.</exception>
    public static AgentXHeader Read(ReadOnlySpan<byte> bytes)
    {
        Span<uint> words = stackalloc uint[4];
        for (var i = 0; i < words.Length; i++)
        {
            var word = bytes[(4 * (i + 1))..];
            words[i] = (bytes[2] & BigEndianFlag) != 0 ? BinaryPrimitives.ReadUInt32BigEndian(word) : BinaryPrimitives.ReadUInt32LittleEndian(word);
        }

        return bytes[0] == Version && words[3] <= LargestPayload && words[3] % 4 == 0
            ? new AgentXHeader((AgentXType)bytes[1], bytes[2], words[0], words[1], words[2], (int)words[3])
            : throw new InvalidDataException("it does not speak AgentX");
    }
}
