using System.Buffers;
using System.Security.Cryptography;

namespace SnmpJukebox.Snmp.Security;

/// <summary>A user's keys for one engine.</summary>
internal sealed class LocalKeys(UsmUser user, UsmHash? hash, byte[] authKey, UsmCipher? cipher)
{
    public UsmUser User => user;

    public UsmCipher? Cipher => cipher;

    public int SignatureSize => hash?.SignatureSize ?? 0;

    /// <summary>The signature lies within the message, and is zeros so far.</summary>
    public void Sign(ReadOnlySpan<byte> message, Span<byte> signature) => hash?.Sign(authKey, message, signature);

    /// <summary>The signature lies within the message.</summary>
    public bool IsAuthentic(ReadOnlySpan<byte> message, ReadOnlySpan<byte> signature)
    {
        if (hash is null || signature.Length != SignatureSize || !message.Overlaps(signature, out var offset))
        {
            return false;
        }

        var copy = ArrayPool<byte>.Shared.Rent(message.Length);
        var expected = copy.AsSpan(offset, signature.Length);
        message.CopyTo(copy);
        expected.Clear();
        Sign(copy.AsSpan(0, message.Length), expected);
        var isAuthentic = CryptographicOperations.FixedTimeEquals(expected, signature);
        ArrayPool<byte>.Shared.Return(copy);
        return isAuthentic;
    }
}
