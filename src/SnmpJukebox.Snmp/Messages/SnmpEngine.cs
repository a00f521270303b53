using System.Security.Cryptography;

namespace SnmpJukebox.Snmp.Messages;

/// <summary>The identity, clock and statistics of RFC 3411's SNMP engine.</summary>
public sealed class SnmpEngine
{
    public const int MaxMessageSize = MessageBuffer.MaxMessageSize;

    private readonly long _started;

    /// <param name="id">From <see cref="NewId"/>, and kept for good.</param>
    /// <param name="boots">One more than at the last start, and stored before anything is answered. <see cref="int.MaxValue"/> shuts out every authenticated message.</param>
    public SnmpEngine(byte[] id, int boots, TimeProvider time) => (IdOctets, Boots, Clock, _started) = ([.. id], boots, time, time.GetTimestamp());

    public ReadOnlySpan<byte> Id => IdOctets;

    public int Boots { get; }

    /// <summary>snmpEngineTime.</summary>
    public int Seconds => (int)Clock.GetElapsedTime(_started).TotalSeconds;

    /// <summary>sysUpTime, in hundredths of a second.</summary>
    public uint UpTime => unchecked((uint)(Clock.GetElapsedTime(_started).Ticks / (10 * TimeSpan.TicksPerMillisecond)));

    public SnmpCounters Counters { get; } = new();

    internal byte[] IdOctets { get; }

    internal TimeProvider Clock { get; }

    /// <summary>RFC 3411's format 5: an enterprise number, then octets, here random ones.</summary>
    public static byte[] NewId(int enterprise) =>
        [(byte)(0x80 | (enterprise >> 24)), (byte)(enterprise >> 16), (byte)(enterprise >> 8), (byte)enterprise, 5, .. RandomNumberGenerator.GetBytes(12)];
}
