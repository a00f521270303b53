using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;

namespace SnmpJukebox.Snmp.Security;

/// <summary>CBC-DES (RFC 3414 section 8) or CFB-AES (RFC 3826), with one user's key for one engine. Any thread may use it.</summary>
internal sealed class UsmCipher
{
    public const int SaltSize = 8;

    /// <summary>Buffers need this much room past the data.</summary>
    public const int BlockSize = 16;

    private const int DesBlockSize = 8;

    // One counter for all keys, so that no reload can set it back.
    private static long s_lastSalt = BitConverter.ToInt64(RandomNumberGenerator.GetBytes(SaltSize));

    private readonly SymmetricAlgorithm _cipher;
    private readonly long? _desPreIv;

    [SuppressMessage("Security", "CA5351", Justification = "Old managers know no other cipher, and choosing it draws a warning.")]
    public UsmCipher(PrivProtocol protocol, byte[] key)
    {
        _desPreIv = protocol == PrivProtocol.Des ? BinaryPrimitives.ReadInt64BigEndian(key.AsSpan(DesBlockSize)) : null;
        _cipher = _desPreIv is null ? Aes.Create() : DES.Create();
        _cipher.Key = _desPreIv is null ? key : key[..DesBlockSize];
    }

    public int PaddedLength(int length) => _desPreIv is null ? length : RoundUp(length, DesBlockSize);

    public bool CanDecrypt(int length, int saltLength) => saltLength == SaltSize && length > 0 && length == PaddedLength(length);

    /// <summary>DES has no boots in its IV, so they go into its salt.</summary>
    public void WriteSalt(Span<byte> salt, int localBoots)
    {
        var next = Interlocked.Increment(ref s_lastSalt);
        BinaryPrimitives.WriteInt64BigEndian(salt, _desPreIv is null ? next : ((long)localBoots << 32) | (uint)next);
    }

    /// <summary>Works in place on the first <paramref name="length"/> octets of a buffer, and spoils up to a block after them.</summary>
    public void Transform(bool isEncrypting, Span<byte> buffer, int length, int boots, int seconds, ReadOnlySpan<byte> salt)
    {
        Span<byte> iv = stackalloc byte[_desPreIv is null ? BlockSize : DesBlockSize];
        var blocks = buffer[..RoundUp(length, iv.Length)];
        if (_desPreIv is { } preIv)
        {
            BinaryPrimitives.WriteInt64BigEndian(iv, preIv ^ BinaryPrimitives.ReadInt64BigEndian(salt));
        }
        else
        {
            BinaryPrimitives.WriteInt64BigEndian(iv, ((long)boots << 32) | (uint)seconds);
            salt.CopyTo(iv[SaltSize..]);
        }

        lock (_cipher)
        {
            _ = (_desPreIv is null, isEncrypting) switch
            {
                (true, true) => _cipher.EncryptCfb(blocks, iv, blocks, PaddingMode.None, feedbackSizeInBits: 128),
                (true, false) => _cipher.DecryptCfb(blocks, iv, blocks, PaddingMode.None, feedbackSizeInBits: 128),
                (false, true) => _cipher.EncryptCbc(blocks, iv, blocks, PaddingMode.None),
                (false, false) => _cipher.DecryptCbc(blocks, iv, blocks, PaddingMode.None),
            };
        }
    }

    private static int RoundUp(int length, int block) => (length + block - 1) / block * block;
}
