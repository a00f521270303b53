using System.Text;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>Credentials as people write them, in a manager's flags and in an agent's settings alike.</summary>
internal static class CredentialValues
{
    public static IReadOnlyDictionary<string, AuthProtocol> AuthProtocols { get; } = new Dictionary<string, AuthProtocol>
    {
        ["MD5"] = AuthProtocol.Md5,
        ["SHA"] = AuthProtocol.Sha1,
        ["SHA-1"] = AuthProtocol.Sha1,
        ["SHA-224"] = AuthProtocol.Sha224,
        ["SHA-256"] = AuthProtocol.Sha256,
        ["SHA-384"] = AuthProtocol.Sha384,
        ["SHA-512"] = AuthProtocol.Sha512,
    };

    public static IReadOnlyDictionary<string, PrivProtocol> PrivProtocols { get; } = new Dictionary<string, PrivProtocol>
    {
        ["DES"] = PrivProtocol.Des,
        ["AES"] = PrivProtocol.Aes128,
        ["AES-128"] = PrivProtocol.Aes128,
        ["AES-192"] = PrivProtocol.Aes192,
        ["AES-256"] = PrivProtocol.Aes256,
        ["AES-192-C"] = PrivProtocol.Aes192Reeder,
        ["AES-256-C"] = PrivProtocol.Aes256Reeder,
    };

    public static Community CommunityOf(string secret) => Encoding.UTF8.GetByteCount(secret) is > 0 and <= Community.MaxLength
        ? new Community(secret)
        : throw CommandException.Usage($"A community is 1 to {Community.MaxLength} bytes long.");
}
