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
    public const int Boots = 7;
    public const string Password = "maplesyrup";

    public TestAgent(TestMib? mib = null, string address = "127.0.0.1", string? askedAt = null)
    {
        Mib = mib ?? new TestMib();
        Agent = new SnmpAgent(new SnmpEngine(EngineId, Boots, Time), [Mib.Context], NullLogger.Instance);
        Agent.SetGrants(Grants);
        Address = new IPEndPoint(IPAddress.Parse(askedAt ?? address), Agent.Listen(new SnmpEndpoint(new IPEndPoint(IPAddress.Parse(address), 0))).Address.Port);
        Manager = new UdpManager(Address);
    }

    public static byte[] EngineId => [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2];

    public static Grant[] Grants { get; } =
    [
        new(new Community("private"), new Principal("writer", Access.Write)),
        new(new Community("public"), new Principal("reader", Access.Read)),
        new(new UsmUser("open"), new Principal("open", Access.Read)),
        new(new UsmUser("signs", AuthProtocol.Sha1, Password), new Principal("signs", Access.Write)),
        new(new UsmUser("hides", AuthProtocol.Sha1, Password, PrivProtocol.Aes128, Password), new Principal("hides", Access.Write)),
    ];

    public SnmpAgent Agent { get; }

    public TestMib Mib { get; }

    public FakeTimeProvider Time { get; } = new();

    public IPEndPoint Address { get; }

    public UdpManager Manager { get; }

    public void Dispose()
    {
        Manager.Dispose();
        Agent.Dispose();
    }
}
