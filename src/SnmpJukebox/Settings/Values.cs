using System.Net;
using System.Net.Sockets;
using System.Text;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Core.Library.Text;
using SnmpJukebox.Snmp.Transport;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

/// <summary>Values that are written alike in a flag and in the file. Each throws a sentence for one that is wrong.</summary>
internal static class Values
{
    private static readonly TimeSpan LongestLookup = TimeSpan.FromSeconds(2);

    /// <summary>To listen on. A name is looked up now, since it may be loopback's, and is kept if it does not resolve.</summary>
    public static SnmpEndpoint Endpoint(string text)
    {
        var endpoint = Target(text);
        return endpoint with { Address = ResolvedIfPossible(endpoint.Address) };
    }

    /// <summary>To send to. A name is kept, and is looked up when it is used.</summary>
    public static SnmpEndpoint Target(string text) => SnmpEndpoint.TryParseKeepingName(text.Trim(), out var endpoint)
        ? endpoint
        : throw CommandException.Usage($"\"{text}\" is no endpoint; write it like udp:127.0.0.1:1161, tcp:0.0.0.0:161 or udp6:[::1]:161.");

    public static IPEndPoint ResolvedIfPossible(IPEndPoint address)
    {
        if (address is not NamedEndPoint name)
        {
            return address;
        }

        var lookup = name.ResolveAsync();
        return lookup.Wait(LongestLookup) && lookup.Result is { } resolved ? resolved : name;
    }

    /// <summary>One address of this machine, with no port.</summary>
    public static IPAddress Source(string text)
    {
        var bare = text.Trim().TrimStart('[').TrimEnd(']');
        var isAddress = IPAddress.TryParse(bare, out var address) && !bare.Contains(']') && (bare.Contains(':') || bare == address.ToString());
        if (!isAddress || IPAddress.Any.Equals(address) || IPAddress.IPv6Any.Equals(address))
        {
            throw CommandException.Usage("\"source\" is one address of this machine, with no port, such as 192.0.2.20 or 2001:db8::20");
        }

        return address!;
    }

    public static EndPoint AgentXMaster(string text, Func<string, string> resolve) => text.Trim().Split(':', 2) switch
    {
        [var scheme, var path] when scheme.Equals("unix", StringComparison.OrdinalIgnoreCase) => Encoding.UTF8.GetByteCount(resolve(path)) < 104
            ? new UnixDomainSocketEndPoint(resolve(path))
            : throw CommandException.Usage("the path of a Unix socket is at most 103 bytes long"),
        _ when SnmpEndpoint.TryParseKeepingName(text.Trim(), out var endpoint) && endpoint.IsTcp => endpoint.Address,
        _ => throw CommandException.Usage("write the master's address like tcp:127.0.0.1:705 or unix:/var/agentx/master"),
    };

    public static OutputSpec Output(string text) =>
        OutputSpec.TryParse(text.Trim(), out var output) ? output : throw CommandException.Usage($"\"{text}\" is no output; use {OutputSpec.Forms}.");

    public static LegacyText LegacyEncoding(string name) =>
        LegacyText.TryCreate(name, out var text) ? text : throw CommandException.Usage($"\"{name}\" is no code page; use auto, or a name such as windows-1251.");

    /// <summary>A bare address is a network of one.</summary>
    public static IPNetwork Network(string text)
    {
        var parts = text.Trim().Split('/');
        return IPAddress.TryParse(parts[0], out var address) && (parts[0].Contains(':') || parts[0] == address.ToString())
            && IPNetwork.TryParse(parts.Length == 1 ? $"{address}/{address.GetAddressBytes().Length * 8}" : text.Trim(), out var network)
            ? network
            : throw CommandException.Usage($"\"{text}\" is no network; write it like 192.0.2.0/24 or 2001:db8::/32.");
    }

    /// <summary>Null for "off".</summary>
    public static IPEndPoint? WebAddress(string text) =>
        text.Trim().Equals("off", StringComparison.OrdinalIgnoreCase) ? null
        : SnmpEndpoint.TryParseKeepingName(text.Trim(), out var endpoint) ? ResolvedIfPossible(endpoint.Address)
        : throw CommandException.Usage($"\"{text}\" is no address for the web page; write it like 127.0.0.1:8161, or off.");
}
