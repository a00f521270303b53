using System.Net;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Tests;

/// <summary>The engine on a loopback port, with a manager that talks to it.</summary>
internal sealed class TestAgent : IDisposable
{
    private readonly SnmpAgent _agent;

    public TestAgent(TestMib? mib = null, string address = "127.0.0.1", string? askedAt = null)
    {
        Mib = mib ?? new TestMib();
        _agent = new SnmpAgent(Mib.Context, Communities, Counters, Time, NullLogger.Instance);
        Address = new IPEndPoint(IPAddress.Parse(askedAt ?? address), _agent.Listen(new SnmpEndpoint(new IPEndPoint(IPAddress.Parse(address), 0))).Address.Port);
        Manager = new UdpManager(Address);
    }

    public static Community[] Communities => [new("private", new Principal("writer", Access.Write)), new("public", new Principal("reader", Access.Read))];

    public TestMib Mib { get; }

    public SnmpCounters Counters { get; } = new();

    public FakeTimeProvider Time { get; } = new();

    public IPEndPoint Address { get; }

    public UdpManager Manager { get; }

    public void Dispose()
    {
        Manager.Dispose();
        _agent.Dispose();
    }
}
