using SnmpJukebox.Controllers.Acoustics;
using SnmpJukebox.Controllers.Bemix;
using SnmpJukebox.Controllers.Common;
using SnmpJukebox.Controllers.Http;
using SnmpJukebox.Controllers.Qsonix;

namespace SnmpJukebox.Serving;

/// <summary>The one place where a protocol's name starts its server.</summary>
internal static class ControllerServers
{
    /// <param name="address">The controller's own, with a host name resolved.</param>
    public static IControllerServer Open(Controller controller, ControllerAddress address) => (controller.Setup.Protocol, address) switch
    {
        (ControllerProtocol.Bemix, TcpAddress tcp) => new HttpHost(controller, tcp.EndPoint, new BemixLanguage(controller)),
        (ControllerProtocol.Acoustics, TcpAddress tcp) => new HttpHost(controller, tcp.EndPoint, new AcousticsLanguage(controller)),
        (ControllerProtocol.Qsonix, TcpAddress tcp) => new QsonixTcpServer(controller, tcp.EndPoint),
        (ControllerProtocol.Qsonix, SerialAddress serial) => new QsonixSerialServer(controller, serial),
        _ => throw new IOException($"{controller.Setup.ProtocolName} is not spoken on {address}"),
    };
}
