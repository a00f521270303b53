using System.Security.Cryptography;
using Org.BouncyCastle.Crypto.Digests;
using Org.BouncyCastle.Crypto.Macs;
using Org.BouncyCastle.Crypto.Parameters;

namespace SnmpJukebox.Snmp.Security;

/// <summary>One of the hashes of RFC 3414 and RFC 7860. .NET has all but SHA-224.</summary>
internal sealed class UsmHash(AuthProtocol protocol)
{
    public const int LongestDigest = 64;

    private const int StretchedPasswordSize = 1 << 20;

    private readonly HashAlgorithmName _name = protocol switch
    {
        AuthProtocol.Md5 => HashAlgorithmName.MD5,
        AuthProtocol.Sha1 => HashAlgorithmName.SHA1,
        AuthProtocol.Sha256 => HashAlgorithmName.SHA256,
        AuthProtocol.Sha384 => HashAlgorithmName.SHA384,
        _ => HashAlgorithmName.SHA512,
    };

    /// <summary>How much of the HMAC goes into a message.</summary>
    public int SignatureSize { get; } = protocol switch { AuthProtocol.Sha224 => 16, AuthProtocol.Sha256 => 24, AuthProtocol.Sha384 => 32, AuthProtocol.Sha512 => 48, _ => 12 };

    public byte[] Hash(ReadOnlySpan<byte> data) => protocol == AuthProtocol.Sha224 ? Sha224(data) : CryptographicOperations.HashData(_name, data);

    /// <summary>RFC 3414 appendix A.2.</summary>
    public byte[] KeyFromPassword(byte[] password)
    {
        var stretched = new byte[StretchedPasswordSize + password.Length];
        for (var filled = 0; filled < StretchedPasswordSize; filled += password.Length)
        {
            password.CopyTo(stretched, filled);
        }

        return Hash(stretched.AsSpan(0, StretchedPasswordSize));
    }

    public byte[] Localize(byte[] key, byte[] engineId) => Hash([.. key, .. engineId, .. key]);

    /// <summary>The signature may lie within the message.</summary>
    public void Sign(byte[] key, ReadOnlySpan<byte> message, Span<byte> signature)
    {
        Span<byte> digest = stackalloc byte[LongestDigest];
        if (protocol == AuthProtocol.Sha224)
        {
            HmacSha224(key, message, digest);
        }
        else
        {
            CryptographicOperations.HmacData(_name, key, message, digest);
        }

        digest[..SignatureSize].CopyTo(signature);
    }

    private static byte[] Sha224(ReadOnlySpan<byte> data)
    {
        var sha = new Sha224Digest();
        var digest = new byte[sha.GetDigestSize()];
        sha.BlockUpdate(data);
        sha.DoFinal(digest);
        return digest;
    }

    private static void HmacSha224(byte[] key, ReadOnlySpan<byte> message, Span<byte> digest)
    {
        var hmac = new HMac(new Sha224Digest());
        hmac.Init(new KeyParameter(key));
        hmac.BlockUpdate(message);
        hmac.DoFinal(digest);
    }
}
