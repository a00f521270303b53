using System.Net.NetworkInformation;
using Microsoft.Extensions.Time.Testing;
using SnmpJukebox.Core.Host;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Tests.Host;

public class HostReadingTests
{
    [Fact]
    public void KernelsFiles_GiveEachCounterAndSkipAnInterfaceThatHasGone()
    {
        using var root = new TempFolder();
        root.WriteText("proc/net/dev", """
            two lines
            of headings
              gone: 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0
              eth0:50000000000 100 3 4 5 6 7 8 60000000000 200 11 12 13 14 15 16
            """);
        const string Facts = "ifindex=7 type=1 flags=0x1003 operstate=up mtu=9000 speed=10000 address=02:00:00:00:00:2a ifalias=Café";
        foreach (var fact in Facts.Split(' '))
        {
            var parts = fact.Split('=');
            root.WriteText($"sys/class/net/eth0/{parts[0]}", parts[1] + "\n");
        }

        var card = Assert.Single(LinuxInterfaces.Read(root.Root));

        Assert.Equal((7, "eth0", "Cafe", 9000), (card.Index, card.Name.Ascii, card.Alias.Ascii, card.Mtu));
        Assert.Equal(("02000000002A", 10_000_000_000, true), (Convert.ToHexString(card.Address), card.BitsPerSecond, card.IsUp));
        Assert.Equal(new Traffic(Octets: 50_000_000_000, Unicasts: 92, NonUnicasts: 8, Discards: 4, Errors: 3), card.In);
        Assert.Equal(new Traffic(Octets: 60_000_000_000, Unicasts: 200, NonUnicasts: 0, Discards: 12, Errors: 11), card.Out);
    }

    [Fact]
    public void InterfaceThatComesOrChanges_IsStampedAndTheOthersKeepTheirPlaces()
    {
        var first = InterfaceChanges.Stamp([Card(5, isUp: true), Card(2, isUp: true), Card(1, isUp: true)], previous: null, now: 10);
        var second = InterfaceChanges.Stamp([Card(5, isUp: false), Card(2, isUp: true)], first, now: 20);
        var third = InterfaceChanges.Stamp([Card(9, isUp: true), Card(5, isUp: false), Card(2, isUp: true)], second, now: 30);

        Assert.Equal([(2, 0L), (5, 20L), (9, 30L)], third.Select(card => (card.Index, card.LastChange)));

        static HostInterface Card(int index, bool isUp) =>
            new(index, TagText.Empty, TagText.Empty, NetworkInterfaceType.Ethernet) { IsUp = isUp };
    }

    [Fact]
    public void ProcessorLoad_CoversTheLastMinute()
    {
        using var folder = new TempFolder();
        var time = new FakeTimeProvider();
        var processors = new LinuxProcessors(time, folder["stat"]);

        Assert.Equal(10, LoadAfterHalfAMinute(busy: 100, idle: 900));
        Assert.Equal(100, LoadAfterHalfAMinute(busy: 200, idle: 900));
        Assert.Equal(50, LoadAfterHalfAMinute(busy: 200, idle: 1000));
        Assert.Equal(0, LoadAfterHalfAMinute(busy: 200, idle: 1100));

        int LoadAfterHalfAMinute(int busy, int idle)
        {
            time.Advance(TimeSpan.FromSeconds(30));
            folder.WriteText("stat", $"cpu  0 0 0 0 0 0 0 0 0 0\ncpu0 {busy} 0 0 {idle} 0 0 0 0 0 0\nintr 0\n");
            return Assert.Single(processors.Read()).Percent;
        }
    }

    [Fact]
    public void ReaderForOtherSystems_AgreesWithTheOneForLinux()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs Linux to compare with.");

        var before = LinuxInterfaces.Read().Single(IsLoopback);
        var portable = PortableHost.ReadInterfaces().Single(IsLoopback);
        var after = LinuxInterfaces.Read().Single(IsLoopback);

        Assert.Equal((before.Index, before.Name, before.Mtu), (portable.Index, portable.Name, portable.Mtu));
        Assert.InRange(portable.In.Octets, before.In.Octets, after.In.Octets);

        var ipBefore = LinuxHost.ReadIp();
        var ip = PortableHost.ReadIp();
        var ipAfter = LinuxHost.ReadIp();

        Assert.InRange(ip.Received, ipBefore.Received, ipAfter.Received);
        Assert.InRange(ip.Sent, ipBefore.Sent, ipAfter.Sent);
        Assert.InRange(PortableHost.ReadMemory().TotalBytes, 1, LinuxHost.ReadMemory().TotalBytes);

        static bool IsLoopback(HostInterface each) => each.Type == NetworkInterfaceType.Loopback;
    }
}
