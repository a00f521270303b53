using CsCheck;
using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Tests;

public class BerTests
{
    [Fact]
    public void AnyInteger_IsWrittenAsDotNetsAsn1WritesItAndReadBack() => Seeded.Check(
        Gen.OneOf(Gen.Long, Gen.Int[0, 63].Select(Gen.Int[-1, 1], Gen.Bool, (bit, step, isNegative) => (isNegative ? -1 : 1) * ((1L << bit) + step))),
        number =>
        {
            var written = new byte[BerWriter.ElementSize(BerWriter.IntegerSize(number))];
            new BerWriter(written).WriteInteger(BerTag.Integer, number);

            Assert.Equal(Packet.Number(number), written);
            Assert.True(BerReader.TryDecodeInteger(Packet.ContentOf(written), out var read));
            Assert.Equal(number, read);
        });

    [Fact]
    public void AnyOid_IsWrittenAsDotNetsAsn1WritesItAndReadBack() => Seeded.Check(
        Gen.Select(Gen.UInt[0, 2], Gen.UInt, Gen.OneOf(Gen.UInt, Gen.Const(uint.MaxValue)).Array[0, 60]),
        drawn =>
        {
            var oid = new Oid([drawn.Item1, drawn.Item1 == 2 ? drawn.Item2 : drawn.Item2 % 40, .. drawn.Item3]);
            var arcs = new uint[BerOid.MaxArcs];

            Assert.Equal(Packet.ContentOf(Packet.Name(oid.ToString())), oid.Encoded);
            Assert.True(BerOid.TryDecode(oid.Encoded, arcs, out var count));
            Assert.Equal(oid, new Oid(arcs.AsSpan(0, count)));
        });

    [Fact]
    public void AnyLength_IsWrittenMinimallyAndReadBack() => Seeded.Check(Gen.OneOf(Gen.Int[0, 300], Gen.Int[65_000, 66_000]), length =>
    {
        var written = new byte[BerWriter.ElementSize(length)];
        new BerWriter(written).WriteHeader(BerTag.OctetString, length);

        Assert.Equal(Packet.Element(BerTag.OctetString, new byte[length]), written);
        Assert.True(new BerReader(written).TryRead(BerTag.OctetString, out var content));
        Assert.Equal(length, content.Length);
    });

    [Theory]
    [InlineData("02 84 00000001 05", 5)]
    [InlineData("02 0A 00000000000000000005", 5)]
    [InlineData("02 06 FFFFFFFFFFFB", -5)]
    public void Padding_IsTaken(string hex, int expected)
    {
        Assert.True(new BerReader(Hex(hex)).TryReadInt32(out var value));
        Assert.Equal(expected, value);
    }

    [Theory]
    [InlineData("02 00")]
    [InlineData("02 80 05 0000")]
    [InlineData("02 02 05")]
    [InlineData("02 88 FFFFFFFFFFFFFFFF 05")]
    [InlineData("02 05 0100000000")]
    [InlineData("02 09 010000000000000005")]
    public void BadInteger_IsRefused(string hex) => Assert.False(new BerReader(Hex(hex)).TryReadInt32(out _));

    [Theory]
    [InlineData("")]
    [InlineData("2B 86")]
    [InlineData("2B 80 01")]
    [InlineData("2B 90 80 80 80 00")]
    public void BadOid_IsRefused(string hex) => Assert.False(BerOid.TryDecode(Hex(hex), new uint[BerOid.MaxArcs], out _));

    [Theory]
    [InlineData(128, true)]
    [InlineData(129, false)]
    public void LongOid_IsTakenUpTo128Arcs(int arcs, bool isTaken) =>
        Assert.Equal(isTaken, BerOid.TryDecode([0x2B, .. Enumerable.Repeat((byte)1, arcs - 2)], new uint[BerOid.MaxArcs], out _));

    private static byte[] Hex(string hex) => Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal));
}
