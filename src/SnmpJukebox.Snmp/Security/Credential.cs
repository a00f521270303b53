using System.Security.Cryptography;
using System.Text;
using SnmpJukebox.Snmp.Messages;

namespace SnmpJukebox.Snmp.Security;

/// <summary>A <see cref="Community"/> or a <see cref="UsmUser"/>.</summary>
public abstract class Credential
{
    private protected Credential()
    {
    }
}

/// <summary>A v1 and v2c community string.</summary>
public sealed class Community : Credential
{
    public const int MaxLength = 255;

    private readonly byte[] _secret;
    private readonly CommunityEnvelope _v1;
    private readonly CommunityEnvelope _v2c;

    public Community(string secret)
    {
        _secret = Encoding.UTF8.GetBytes(secret);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(_secret.Length, MaxLength, nameof(secret));
        _v1 = new CommunityEnvelope(SnmpVersion.V1, _secret);
        _v2c = new CommunityEnvelope(SnmpVersion.V2c, _secret);
    }

    internal bool Matches(ReadOnlySpan<byte> secret) => CryptographicOperations.FixedTimeEquals(secret, _secret);

    internal Envelope EnvelopeFor(SnmpVersion version, string context = "") =>
        context != "" ? new CommunityEnvelope(version, [.. _secret, (byte)'@', .. Encoding.UTF8.GetBytes(context)])
        : version == SnmpVersion.V1 ? _v1
        : _v2c;
}
