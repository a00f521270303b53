using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using SnmpJukebox.Settings.Toml;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

internal sealed record AccountSettings(string Name, string PasswordHash, Access Access);

/// <summary>The [web] section. It holds none of the web stack's types, so that reading it does not load that.</summary>
internal sealed record WebSettings
{
    private const int LongestName = 32;

    /// <summary>Null for off.</summary>
    public IPEndPoint? Listen { get; init; } = new(IPAddress.Loopback, 8161);

    public bool IsListenChosen { get; init; }

    public IReadOnlyList<string> Hosts { get; init; } = [];

    public IReadOnlyList<AccountSettings> Accounts { get; init; } = [];

    public Access? Guest { get; init; }

    public X509Certificate2Collection? Certificates { get; init; }

    /// <summary>Host names mean a proxy or a network in front of it.</summary>
    public bool IsBeyondLoopback => Listen is not null && (!IPAddress.IsLoopback(Listen.Address) || Hosts.Count > 0);

    public static WebSettings Read(Section web)
    {
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        var settings = new WebSettings
        {
            Hosts = web.List("hosts", name => Uri.CheckHostName(name) != UriHostNameType.Unknown ? name : throw CommandException.Usage($"\"{name}\" is no host name; leave out any scheme and port")) ?? [],
            Accounts = web.Tables("account", account => ReadAccount(account, names)),
            Guest = web.Choice("guest", CredentialSections.Levels),
            Certificates = ReadCertificates(web),
        };
        return web.Has("listen") ? settings.At(web.Value("listen", Values.WebAddress)) : settings;
    }

    public WebSettings At(IPEndPoint? listen) => this with { Listen = listen, IsListenChosen = true };

    private static AccountSettings? ReadAccount(Section account, HashSet<string> names)
    {
        account.Require("name", "an account");
        var name = account.Value("name", text =>
            text.Trim().Length is 0 or > LongestName ? throw CommandException.Usage($"an account's name is 1 to {LongestName} characters long")
            : names.Add(text.Trim()) ? text.Trim()
            : throw CommandException.Usage($"there is an account \"{text}\" already"));
        var (hash, access) = (account.Secret("password_hash")?.Trim(), account.Choice("access", CredentialSections.Levels) ?? Access.Read);
        if (hash is null || !Web.Admission.WebAccount.IsHash(hash))
        {
            account.Refuse("password_hash", "an account needs a \"password_hash\", which `snmpjukebox config password` prints");
            return null;
        }

        return name is null ? null : new AccountSettings(name, hash, access);
    }

    private static X509Certificate2Collection? ReadCertificates(Section web)
    {
        var key = web.Value("certificate_key", web.Resolve);
        if (key is not null)
        {
            web.Require("certificate", "\"certificate_key\"");
        }

        return web.Value("certificate", path => LoadPem(web.Resolve(path), key));
    }

    private static X509Certificate2Collection LoadPem(string path, string? keyPath)
    {
        try
        {
            X509Certificate2Collection chain = [];
            chain.ImportFromPemFile(path);

            // Windows' TLS cannot use a key that has only been in memory.
            using var own = X509Certificate2.CreateFromPemFile(path, keyPath);
            return [X509CertificateLoader.LoadPkcs12(own.Export(X509ContentType.Pkcs12), null), .. chain.Skip(1)];
        }
        catch (Exception exception) when (exception is CryptographicException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw CommandException.Usage($"this is no PEM certificate with its unencrypted key ({exception.Message.TrimEnd('.')})");
        }
    }
}
