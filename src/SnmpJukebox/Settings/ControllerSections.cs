using System.Net;
using SnmpJukebox.Controllers.Common;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Settings.Toml;
using SnmpJukebox.Snmp.Transport;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

/// <summary>The [[controller]] sections.</summary>
internal sealed class ControllerSections(IReadOnlyList<ZoneSettings> zones)
{
    private const string SerialScheme = "serial:";

    private static readonly int[] BaudRates = [9600, 19_200, 38_400, 57_600, 115_200];

    private readonly HashSet<string> _taken = [];

    /// <summary>Null if there are none, so that their code is never loaded.</summary>
    public static ControllerSettings? Read(Section file, IReadOnlyList<ZoneSettings> zones) =>
        file.Has("controller") ? new ControllerSections(zones).ReadAll(file) : null;

    private static Dictionary<string, T> WordsOf<T>()
        where T : struct, Enum => Enum.GetValues<T>().ToDictionary(value => value.ToString().ToLowerInvariant());

    private static TcpAddress ParseTcp(string text)
    {
        // A bare HOST:PORT is taken too.
        var saysUdp = text.Split(':')[0].ToLowerInvariant() is "udp" or "udp6";
        if (saysUdp || !SnmpEndpoint.TryParseKeepingName(text, out var endpoint) || endpoint.Address.Port == 0)
        {
            throw CommandException.Usage("write \"listen\" like tcp:127.0.0.1:5031, tcp6:[::1]:5031 or serial:/dev/ttyUSB0:38400");
        }

        return new TcpAddress(Values.ResolvedIfPossible(endpoint.Address));
    }

    // The speed comes last, since a name under /dev/serial/by-path has colons of its own.
    private static SerialAddress ParseSerial(string text)
    {
        var colon = text.LastIndexOf(':');
        if (colon < 1 || text.Any(char.IsControl) || !int.TryParse(text[(colon + 1)..], out var baud))
        {
            throw CommandException.Usage("write a serial port and its speed like serial:/dev/ttyUSB0:38400");
        }

        return BaudRates.Contains(baud)
            ? new SerialAddress(text[..colon], baud)
            : throw CommandException.Usage($"a serial port's speed is one of {string.Join(", ", BaudRates)}");
    }

    private static void CheckAddress(Section section, ControllerProtocol? protocol, ControllerAddress? listen)
    {
        if (listen is SerialAddress && protocol is not (null or ControllerProtocol.Qsonix))
        {
            section.Refuse("listen", "only qsonix is spoken over a serial port");
        }
        else if (listen is SerialAddress && section.Has("from"))
        {
            section.Refuse("from", "a serial port has no addresses, so it takes no \"from\"");
        }
        else if (listen is TcpAddress tcp && !IPAddress.IsLoopback(tcp.EndPoint.Address) && !section.Has("from"))
        {
            section.Refuse("listen", "a controller has no passwords, so beyond loopback it needs \"from\", such as [\"192.0.2.0/24\"]");
        }
    }

    private ControllerSettings ReadAll(Section file) => new(file.Tables("controller", ReadController));

    private ControllerSetup? ReadController(Section section)
    {
        section.Require("protocol", "a controller");
        section.Require("listen", "a controller");
        var protocol = section.Choice("protocol", WordsOf<ControllerProtocol>());
        var listen = section.Value("listen", TakeAddress);
        var access = section.Choice("access", WordsOf<ControllerAccess>()) ?? ControllerAccess.Read;
        var from = section.List("from", Values.Network);
        var names = ZoneSections.ReadNames(section, "zones", zones);
        var limit = section.Number("request_limit", 1, PlayQueue.MostEntries);
        CheckAddress(section, protocol, listen);
        if (section.Items("zones") is [])
        {
            section.Refuse("zones", "a controller needs a zone; without \"zones\" it has them all");
        }

        if (protocol is null || listen is null)
        {
            return null;
        }

        return new ControllerSetup(protocol.Value, listen) { Access = access, From = from, Zones = names, RequestLimit = limit };
    }

    private ControllerAddress TakeAddress(string written)
    {
        var text = written.Trim();
        var isSerial = text.StartsWith(SerialScheme, StringComparison.OrdinalIgnoreCase);
        ControllerAddress address = isSerial ? ParseSerial(text[SerialScheme.Length..]) : ParseTcp(text);
        return _taken.Add(address is SerialAddress serial ? serial.Device : $"{address}")
            ? address
            : throw CommandException.Usage("another controller listens there already");
    }
}

/// <summary>Stands between the settings and the controllers' assembly, which is loaded only once this is looked into.</summary>
internal sealed record ControllerSettings(IReadOnlyList<ControllerSetup> Setups);
