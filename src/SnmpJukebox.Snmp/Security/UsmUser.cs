using System.Text;

namespace SnmpJukebox.Snmp.Security;

public enum AuthProtocol
{
    None,
    Md5,
    Sha1,
    Sha224,
    Sha256,
    Sha384,
    Sha512,
}

/// <summary>The longer AES keys are made in two ways: Blumenthal's, and Reeder's, which Cisco uses and net-snmp marks with "-C".</summary>
public enum PrivProtocol
{
    None,
    Des,
    Aes128,
    Aes192,
    Aes256,
    Aes192Reeder,
    Aes256Reeder,
}

/// <summary>Each value is the two low bits of msgFlags.</summary>
internal enum SecurityLevel
{
    NoAuthNoPriv = 0,
    AuthNoPriv = 1,
    AuthPriv = 3,
}

/// <summary>An SNMPv3 user (RFC 3414). The passwords are turned into keys once, here, and not kept.</summary>
public sealed class UsmUser : Credential
{
    public const int MaxNameLength = 32;
    public const int MinPasswordLength = 8;

    private readonly UsmHash? _hash;
    private readonly PrivProtocol _priv;
    private readonly byte[] _authKey = [];
    private readonly byte[] _privKey = [];

    public UsmUser(string name, AuthProtocol auth = AuthProtocol.None, string authPassword = "", PrivProtocol priv = PrivProtocol.None, string privPassword = "")
    {
        Name = Encoding.UTF8.GetBytes(name);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Name.Length, MaxNameLength, nameof(name));
        if (auth == AuthProtocol.None)
        {
            Level = priv == PrivProtocol.None ? SecurityLevel.NoAuthNoPriv : throw new ArgumentException("Privacy needs authentication.", nameof(priv));
            return;
        }

        (_hash, _priv, Level) = (new UsmHash(auth), priv, priv == PrivProtocol.None ? SecurityLevel.AuthNoPriv : SecurityLevel.AuthPriv);
        _authKey = KeyOf(authPassword, _hash);
        _privKey = priv == PrivProtocol.None ? [] : KeyOf(privPassword, _hash);
    }

    internal byte[] Name { get; }

    internal SecurityLevel Level { get; }

    internal LocalKeys LocalizeFor(byte[] engineId) => new(
        this,
        _hash,
        _hash?.Localize(_authKey, engineId) ?? [],
        _hash is null || _priv == PrivProtocol.None ? null : new UsmCipher(_priv, PrivacyKey(_hash, engineId)));

    private static byte[] KeyOf(string password, UsmHash hash)
    {
        var octets = Encoding.UTF8.GetBytes(password);
        ArgumentOutOfRangeException.ThrowIfLessThan(octets.Length, MinPasswordLength, nameof(password));
        return hash.KeyFromPassword(octets);
    }

    // A digest may be shorter than the cipher's key. None is less than half as long, so one extension is enough.
    private byte[] PrivacyKey(UsmHash hash, byte[] engineId)
    {
        var key = hash.Localize(_privKey, engineId);
        var size = _priv switch { PrivProtocol.Aes192 or PrivProtocol.Aes192Reeder => 24, PrivProtocol.Aes256 or PrivProtocol.Aes256Reeder => 32, _ => 16 };
        byte[] extended = key.Length >= size ? key
            : _priv is PrivProtocol.Aes192Reeder or PrivProtocol.Aes256Reeder ? [.. key, .. hash.Localize(hash.KeyFromPassword(key), engineId)]
            : [.. key, .. hash.Hash(key)];
        return extended[..size];
    }
}
