using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using SnmpJukebox.Settings.Toml;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

/// <summary>The [web] section. It holds none of the web stack's types, so that reading it does not load that.</summary>
internal sealed record WebSettings
{
    /// <summary>Null for off.</summary>
    public IPEndPoint? Listen { get; init; } = new(IPAddress.Loopback, 8161);

    public bool IsListenChosen { get; init; }

    /// <summary>What the page calls the place.</summary>
    public string? Name { get; init; }

    public IReadOnlyList<string> Hosts { get; init; } = [];

    public IReadOnlyList<IPNetwork> TrustedProxies { get; init; } = [];

    public IReadOnlyList<WebCredential> Accounts { get; init; } = [];

    public IReadOnlyList<WebCredential> Tokens { get; init; } = [];

    public Access? Guest { get; init; }

    public int? GuestLimit { get; init; }

    /// <summary>Null is all.</summary>
    public IReadOnlyList<string>? GuestZones { get; init; }

    public X509Certificate2Collection? Certificates { get; init; }

    /// <summary>Host names and trusted proxies mean a proxy or a network in front of it.</summary>
    public bool IsBeyondLoopback =>
        Listen is not null && (!IPAddress.IsLoopback(Listen.Address) || Hosts.Count > 0 || TrustedProxies.Count > 0);

    public bool HasCredentials => Accounts.Count > 0 || Tokens.Count > 0;

    /// <summary>Null if guests are not let in. A page without credentials, which must be on loopback, is open to all.</summary>
    public WebRights? GuestRights => Guest is null && HasCredentials
        ? null
        : new WebRights(Guest ?? Access.Write, Announce: false, GuestZones, GuestLimit);

    public static WebSettings Read(Section web, IReadOnlyList<ZoneSettings> zones)
    {
        var credentials = new WebCredentialSections(zones);
        var settings = new WebSettings
        {
            Name = web.Text("name"),
            Hosts = web.List("hosts", CheckHostName) ?? [],
            TrustedProxies = web.List("trusted_proxies", ParseProxy) ?? [],
            Accounts = web.Tables("account", credentials.ReadAccount),
            Tokens = web.Tables("token", credentials.ReadToken),
            Guest = web.Choice("guest", CredentialSections.Levels),
            GuestLimit = WebCredentialSections.ReadLimit(web, "guest_limit"),
            GuestZones = credentials.ReadZones(web, "guest_zones"),
            Certificates = ReadCertificates(web),
        };
        return web.Has("listen") ? settings.At(web.Value("listen", Values.WebAddress)) : settings;
    }

    public WebSettings At(IPEndPoint? listen) => this with { Listen = listen, IsListenChosen = true };

    private static string CheckHostName(string name) => Uri.CheckHostName(name) != UriHostNameType.Unknown
        ? name
        : throw CommandException.Usage($"\"{name}\" is no host name; leave out any scheme and port");

    private static IPNetwork ParseProxy(string text)
    {
        const string Rule = "a trusted proxy is an address or a network, such as 127.0.0.1 or 10.0.0.0/8";
        var written = text.Split('/')[0];
        if (!IPAddress.TryParse(written, out var address))
        {
            throw CommandException.Usage(Rule);
        }

        // .NET would take "10.1" for 10.0.0.1.
        var isVersion4 = address.AddressFamily == AddressFamily.InterNetwork;
        if (isVersion4 && address.ToString() != written)
        {
            throw CommandException.Usage(Rule);
        }

        if (written == text)
        {
            return new IPNetwork(address, isVersion4 ? 32 : 128);
        }

        return IPNetwork.TryParse(text, out var network) ? network : throw CommandException.Usage(Rule);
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
