using System.Net;
using SnmpJukebox.Controllers.Common;
using SnmpJukebox.Settings;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Cli;

/// <summary>What `config check` says of names and addresses that the network lacks now. They may come later, or be slips.</summary>
internal static class NetworkAdvice
{
    public static IEnumerable<string> WarningsOf(ServeSettings settings)
    {
        // Those of listeners were looked up when they were read.
        var listeners = settings.Listen.Select(endpoint => endpoint.Address).Append(settings.Web.Listen).OfType<IPEndPoint>().ToList();
        listeners.AddRange(settings.Controllers?.Setups.Select(each => each.Listen).OfType<TcpAddress>().Select(tcp => tcp.EndPoint) ?? []);
        var peers = settings.Targets
            .Select(target => (EndPoint?)target.Endpoint.Address)
            .Append(settings.AgentXMaster)
            .OfType<NamedEndPoint>()
            .Select(Values.ResolvedIfPossible);
        var names = listeners.Concat(peers).OfType<NamedEndPoint>().Select(name => name.NotFound);
        var addresses = listeners
            .Where(listener => listener is not NamedEndPoint)
            .Select(listener => listener.Address)
            .Concat(settings.Targets.Select(target => target.Source).OfType<IPAddress>())
            .Where(LocalNetwork.Lacks)
            .Select(LocalNetwork.NotUp);
        return names.Concat(addresses).Distinct().Select(obstacle => $"For now {obstacle}; the agent would start, and keep trying.");
    }
}
