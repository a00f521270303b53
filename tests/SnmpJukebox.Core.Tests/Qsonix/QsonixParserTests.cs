using SnmpJukebox.Controllers.Qsonix;

namespace SnmpJukebox.Core.Tests.Qsonix;

public sealed class QsonixParserTests
{
    [Fact]
    public void DamagedCommands_AreAnsweredInFrameOrRefused()
    {
        using var qsonix = new QsonixUnderTest();
        var random = new Random(1);
        var seeds = QsonixUnderTest.Seeds;

        var replies = Enumerable.Range(0, 600).Sum(round => qsonix.Read(Mutation.Of(seeds[round % seeds.Length], random)));

        Assert.InRange(replies, 600, int.MaxValue);
    }

    [Theory]
    [InlineData(4.9, "Volume 1 20")]
    [InlineData(5.1, "20")]
    public void UnfinishedLine_IsKeptForFiveSeconds(double seconds, string line)
    {
        var splitter = new LineSplitter();
        splitter.Take("Volume"u8, TimeSpan.FromSeconds(10));
        splitter.Take(" 1 "u8, TimeSpan.FromSeconds(13));

        Assert.Equal([line], splitter.Take("20\r\n"u8, TimeSpan.FromSeconds(10 + seconds)));
    }

    [Fact]
    public void LineOverFourKibibytes_IsRefusedBeforeItEnds()
    {
        var splitter = new LineSplitter();

        Assert.Empty(splitter.Take(Enumerable.Repeat((byte)'a', 4096).ToArray(), TimeSpan.Zero));
        Assert.Equal([null], splitter.Take("a"u8, TimeSpan.Zero));
        Assert.Equal(["Play 1"], splitter.Take("Stop 1\rPlay 1\r"u8, TimeSpan.Zero));
    }

    [Fact]
    public void DelimitersInAField_BecomeSpaces() =>
        Assert.Equal("H\u001Da b c d e f\u001F1\u00032\r", Reply.Of(["H"], ["a\u001Db\u001Ec\u001Fd\u0003e\rf", new object[] { 1, 2 }]));

    [Fact]
    public void LongText_IsNotCutWithinACharacter() => Assert.Equal("a", Reply.Cut("a🎵", 2));
}
