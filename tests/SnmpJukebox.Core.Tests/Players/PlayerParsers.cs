using System.Text;
using SnmpJukebox.LocalPlayer.Auplayer;
using SnmpJukebox.LocalPlayer.Controlling;
using SnmpJukebox.LocalPlayer.Playslave;
using SnmpJukebox.LocalPlayer.Pm123;

namespace SnmpJukebox.Core.Tests.Players;

/// <summary>What must hold of the other players' parsers for any bytes. The mutation tests and the fuzzer share it.</summary>
internal static class PlayerParsers
{
    public static byte[][] Auplayer { get; } =
        Seeds("12 k\n/ [a-c]*.wa?\r\nd [!]x]\\*\n= -1:30.5", "-lp -h3 -c x -- (r a )", "a al*/[^1-3].wav");

    public static byte[][] Playslave { get; } = Seeds("load \"a \\\"b\\\" \\\\.wav\"\nplay", "seek 2.5sec\r\nseek 1500000");

    public static byte[][] Pm123 { get; } = Seeds(
        "/;\"file:///a%20b;.mp3\"[2];1:02.7\n..;list.m3u;50%\nfile:///music/%C3%A9.mp3\nhttp://host/a",
        "load filter,decoder C:\\P\\realeq.dll?bass=-5&enabled=on\nparams decoder mpg123 filetypes=MP2;MP3\nunload all logvolum",
        "list filter realeq.dll?treble=9\tlogvolum.dll\nlist output @empty\nlist decoder @default");

    public static void ReadAuplayer(byte[] input)
    {
        foreach (var line in LinesOf(input))
        {
            var words = line.Split(' ');
            Assert.InRange(new ShortOptions(words, flags: "lp", valued: "ch").Operands.Length, 0, words.Length);
            if (AuplayerCommand.Parse(line) is not { } command)
            {
                continue;
            }

            Assert.InRange(command.Count, 0, AuplayerCommand.LargestCount);
            var isMatch = Glob.Matches(command.Argument, "b side.wav");
            Assert.True(!isMatch || Glob.Matches($"*{command.Argument}", "album/b side.wav"));
            Assert.True(Glob.Matches(string.Concat(line.Select(character => $"\\{character}")), line));
        }
    }

    public static void ReadPlayslave(byte[] input)
    {
        foreach (var words in LinesOf(input).Select(PlayslaveSyntax.Split).OfType<List<string>>())
        {
            var echo = PlayslaveSyntax.Join(words);
            Assert.DoesNotContain(echo, char.IsControl);
            var again = PlayslaveSyntax.Split(echo);
            Assert.Equal(words.Count, again?.Count);
            Assert.True(echo.Contains(@"\u", StringComparison.Ordinal) || words.SequenceEqual(again!));
            Assert.DoesNotContain(words, word => PlayslaveSyntax.TimeOf(word) < TimeSpan.Zero);
        }
    }

    public static void ReadPm123(byte[] input)
    {
        var plugins = new PluginSet();
        foreach (var line in LinesOf(input))
        {
            Assert.False(Location.Parse(line)?.Time < TimeSpan.Zero);
            Assert.All(plugins.Answer(line), reply => Assert.NotEmpty(reply));
            Assert.InRange(plugins.ToneAt(50).Bass, -100, 100);
            Assert.NotEmpty(plugins.Answer("list output"));
            if (ItemUrl.Resolve(line, "/music") is ['/', ..] path)
            {
                Assert.Equal(path, ItemUrl.Plain(Assert.Single(QuotedWords.Split(ItemUrl.OfPath(path), " \t;\r\n")!)));
            }
        }
    }

    private static byte[][] Seeds(params string[] texts) => Array.ConvertAll(texts, Encoding.UTF8.GetBytes);

    private static List<string> LinesOf(byte[] input)
    {
        List<string> lines = [.. InputLine.ReadAll(new MemoryStream(input)).Where(line => line.Refusal is null).Select(line => line.Text)];
        Assert.All(lines, line => Assert.InRange(line.Length, 1, InputLine.MostBytes));
        Assert.DoesNotContain(lines, line => line.AsSpan().ContainsAny("\r\n\0"));
        return lines;
    }
}
