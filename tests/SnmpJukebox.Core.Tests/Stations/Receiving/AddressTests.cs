using System.Net;
using SnmpJukebox.Core.Stations.Receiving;

namespace SnmpJukebox.Core.Tests.Stations.Receiving;

/// <summary>Functions of addresses alone. Nothing is sent.</summary>
public sealed class AddressTests
{
    [Theory]
    [InlineData(false, "0.0.0.0 10.1.2.3 100.64.0.1 100.127.255.255 127.0.0.1 127.9.9.9 169.254.1.1 172.16.0.1 172.31.255.255 192.168.1.1")]
    [InlineData(false, "224.0.0.1 255.255.255.255 :: ::1 fe80::1 fe80::1%2 fec0::1 fc00::1 fd12::1 ff02::1")]
    [InlineData(false, "::ffff:10.0.0.1 ::10.0.0.1 ::ffff:0:10.0.0.1 64:ff9b::127.0.0.1 64:ff9b:1::1 2002:c0a8:101::1 2001:db8::5efe:10.0.0.1")]
    [InlineData(false, "2001:0:cb00:7101::f5ff:fffe")]
    [InlineData(true, "203.0.113.1 100.63.255.255 100.128.0.0 172.15.255.255 172.32.0.0 223.255.255.255 2001:db8::1")]
    [InlineData(true, "::ffff:203.0.113.1 64:ff9b::203.0.113.1 2002:cb00:7101::1 2001:0:cb00:7101::34ff:8efd")]
    public void Address_MayFollowAPublicOneOnlyIfItIsPublic(bool isAllowed, string addresses) =>
        Assert.All(addresses.Split(' ').Select(IPAddress.Parse), address =>
        {
            Assert.Equal(isAllowed, AddressRule.Allows(isAfterPublic: true, AddressRule.IsPublic(address)));
            Assert.True(AddressRule.Allows(isAfterPublic: false, AddressRule.IsPublic(address)));
        });

    [Theory]
    [InlineData("2001:db8::1", false)]
    [InlineData("2001:db8::1%2", false)]
    [InlineData("203.0.113.1", false)]
    [InlineData("::ffff:203.0.113.1", false)]
    [InlineData("203.0.113.2", true)]
    public void GlobalAddressOfThisMachine_IsNotPublic(string address, bool isPublic) =>
        Assert.Equal(isPublic, AddressRule.IsPublic(IPAddress.Parse(address), [IPAddress.Parse("2001:db8::1"), IPAddress.Parse("203.0.113.1")]));

    [Fact]
    public void OwnAddresses_AreThoseOfTheInterfaces() => Assert.Contains(IPAddress.Loopback, AddressRule.OwnAddresses());

    [Fact]
    public void UrlWithSecrets_IsDescribedWithoutThem() =>
        Assert.Equal("https://example.org:8443/a", StationUrls.Describe(StationUrls.Parse(" HTTPS://u:secret@example.org:8443/a?secret#secret ")));

    [Fact]
    public void HostThatDnsCannotTake_IsRefused()
    {
        var url = $"http://{string.Concat(Enumerable.Repeat("abcdefghi.", 30))}example/";

        Assert.Throws<FormatException>(() => StationUrls.Parse(url));
        Assert.Throws<StreamException>(() => Hop.First(new Uri("http://example.org/")).Follow(url));
    }

    [Theory]
    [InlineData("ftp://u:secret@example.org/")]
    [InlineData("/secret")]
    [InlineData("http://u:secret/x@example.org/")]
    [InlineData("http://example.org/secret\nmore")]
    public void BadUrl_IsRefusedWithoutAnEcho(string text) =>
        Assert.DoesNotContain("secret", Assert.Throws<FormatException>(() => StationUrls.Parse(text)).Message);
}
