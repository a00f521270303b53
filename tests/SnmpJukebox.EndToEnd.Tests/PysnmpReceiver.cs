using System.Net;

namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>pysnmp on loopback, as a receiver of the user dj's informs. It prints each one's context and bindings on a line.</summary>
internal sealed class PysnmpReceiver : IDisposable
{
    // Debian's packages are for this one, whatever is first on the path.
    private const string Python = "/usr/bin/python3";

    private const string Script = """
        import sys
        from pysnmp.carrier.asyncore.dgram import udp
        from pysnmp.entity import config, engine
        from pysnmp.entity.rfc3413 import ntfrcv
        from pysnmp.proto.rfc1902 import OctetString

        def show(_engine, _state, _context_engine, context, bindings, _argument):
            print(f"context={context};", *(f"{name}={value.prettyPrint()};" for name, value in bindings), flush=True)

        receiver = engine.SnmpEngine(OctetString(hexValue=sys.argv[2]))
        config.addTransport(receiver, udp.domainName, udp.UdpTransport().openServerMode(("127.0.0.1", int(sys.argv[1]))))
        config.addV3User(receiver, "dj", config.usmHMAC192SHA256AuthProtocol, "auth-s3cret", config.usmAesCfb128Protocol, "priv-s3cret")
        ntfrcv.NotificationReceiver(receiver, show)
        receiver.transportDispatcher.jobStarted(1)
        print("ready", flush=True)
        receiver.transportDispatcher.runDispatcher()
        """;

    private readonly TempFolder _folder = new();

    public PysnmpReceiver(IPEndPoint address, string engineId)
    {
        var isMissing = Environment.GetEnvironmentVariable("CI") != "true" && Tool.Run(Python, "-c", "import pysnmp").ExitCode != 0;
        Assert.SkipWhen(isMissing, "pysnmp is not installed.");

        // It counts its boots in the temporary folder.
        Process = new ChildProcess(Python, ["-c", Script, $"{address.Port}", engineId], new Dictionary<string, string> { ["TMPDIR"] = _folder.Root });
        Process.WaitFor("ready");
    }

    public ChildProcess Process { get; }

    public void Dispose()
    {
        Process.Dispose();
        _folder.Dispose();
    }
}
