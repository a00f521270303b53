namespace SnmpJukebox.EndToEnd.Tests.Players;

public sealed class AuplayerTests : IDisposable
{
    private readonly PlayerFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("mkdir album/more; cp album/1.wav album/more; auplayer -b 4096 album/3.wav album", "312345")]
    [InlineData("printf ' album/2.wav \\r\\n(\\nalbum/1.wav\\n)' > list; auplayer -f list -F 7 album/5.wav 7<<< album/4.wav", "2145")]
    [InlineData("printf 'al*/[!1-3].wav\\n album/1.wa?' | auplayer -g - -i /dev/null", "451")]
    [InlineData("echo album/2.wav | AUDIODEV=null setsid -w auplayer -f - -d pipe:out.pcm", "2")]
    public void Lists_PlayWithoutAGap(string line, string order) =>
        Assert.Equal(("", order), (_folder.Shell(line).Succeeded().All, _folder.Order));

    [Fact]
    public void SubGroupsInALoop_SoundInTheirTurns()
    {
        using var player = _folder.Start(
            "auplayer", "-l", "album/1.wav", "(random", "album/2.wav", "album/3.wav", ")", "(s", "album/4.wav", "album/5.wav", ")");

        Wait.Until(() => _folder.Played.Length > 8 * 2 * PlayerFolder.Frames, () => player.All);
        player.Input.WriteLine("q");

        player.WaitForExit().Succeeded();
        Assert.Matches("^(1[23](45|54)){2}", _folder.Order);
    }

    [Theory]
    [InlineData("-l a '(r' b '(' c d ')' ')' '(s' e f ')'", "ab(ef|fe)", "acd(ef|fe)", "a(b|cd)ef", "a(b|cd)fe")]
    [InlineData("-ls a '(' b c ')'", "abc", "bca")]
    [InlineData("-r a '(' b c ')'", "a(?=a)", "a", "bc(?=bc)", "bc")]
    public void EachRound_IsDrawnAfresh(string arguments, params string[] rounds)
    {
        var lines = _folder.Converse($"auplayer -p -c '' {arguments}", [.. Enumerable.Repeat("k", 600)]).Succeeded().Lines;

        var order = string.Concat(lines.Where(line => line[0] == '@').Select(line => line[2..]));
        Assert.Matches($"^(?>{string.Join('|', rounds)})+.{{0,4}}$", order);
        Assert.All(rounds, round => Assert.Matches(round, order));
    }

    [Fact]
    public void Commands_MoveThroughTheList()
    {
        (string Command, string Told)[] talk =
        [
            ("k", "@ two"), ("2 l", "@ four"), ("h", "@ three"), ("2j", "@ one"), ("r", "@ one"), ("/ou", "@ four"), ("/ t?o", "@ two"),
            ("?", "@ two|: 0:00:00.00/"), ("i", "@ two|: 0:00:00.00/"), ("p", "!pause"), ("7p", "!unpause"), ("d", "- two|@ three"),
            ("a five*", "+ five*"), ("d f*", "- four|- five*"), ("(r\na six\na seven\nd six\n)", "+ six|+ seven|- six"), ("k", "@ seven"),
            ("L\nk", "!loop|@ one"), ("L", "!unloop"), ("9k\na eight", "+ eight|@ eight"), ("q\nh", ""),
        ];

        var result = _folder.Converse("auplayer -pv -c '' one two three four", [.. talk.Select(step => step.Command)]).Succeeded();

        var told = talk.SelectMany(step => step.Told.Split('|', StringSplitOptions.RemoveEmptyEntries));
        Assert.Equal(["+ one", "+ two", "+ three", "+ four", "@ one", .. told], result.Lines);
        Assert.Equal("", result.Errors);
    }

    [Fact]
    public void HistoryAndVerbosity_FollowTheirFlags()
    {
        var result = _folder.Shell("auplayer -c '' -h 1 -I 5 a b c d 5<<< $'3k\\nV\\n3h\\nV\\nk\\n?'").Succeeded();

        Assert.Equal(["Playing c", "d 0:00:00.00/"], result.Lines);
    }

    [Fact]
    public void BadCommands_ChangeNothingAndNamesStayOnOneLine()
    {
        string[] bad = ["x", "12", "99999999999k", ")", "(x", "a", "+", "= soon", "/none", "d none", "k\0", "k" + new string(' ', 4096)];

        var result = _folder.Converse("auplayer -p -c '' $'one\\n@ forged\\e' two", [.. bad, "?"]).Succeeded();

        const string Name = @"one\u000a@ forged\u001b";
        Assert.Equal([$"+ {Name}", "+ two", $"@ {Name}", $"@ {Name}", ": 0:00:00.00/"], result.Lines);
        Assert.Equal(bad.Length, result.Errors.Count(character => character == '\n'));
    }

    [Fact]
    public void Seeks_ReachTheirSamples()
    {
        _folder.WriteClock();
        using var player = _folder.Start("auplayer", "-p", "clock.wav");
        player.WaitFor(": 0:00:");

        player.Input.WriteLine("p\n=12.34\n+ 0:30\n-2\n=-0.25\na album/[12].wav\np");

        var lines = player.WaitForExit().Succeeded().Lines.SkipWhile(line => line != "!pause").ToList();
        Assert.Equal([": 0:00:12.34/0:01:00.00", ": 0:00:42.34/0:01:00.00", ": 0:00:40.34/0:01:00.00"], lines[1..4]);
        Assert.Equal(["@ album/1.wav", "@ album/2.wav"], lines.Where(line => line[0] == '@'));
        var ending = PlayerFolder.ClockFrom(59.75);
        Sound.AssertSame(ending, _folder.Played[..^(4 * PlayerFolder.Frames)].AsSpan()[^ending.Length..]);
    }

    [Theory]
    [InlineData("auplayer -c 'touch ran' album", 2, "runs no command")]
    [InlineData("auplayer -p -f -", 2, "-p needs -i or -I")]
    [InlineData("auplayer album ')'", 2, "no sub-group to end")]
    [InlineData("auplayer -z album", 2, "no option -z")]
    [InlineData("auplayer -F 4 4<&-", 1, "descriptor 4 is not open")]
    [InlineData("auplayer gone.wav", 1, "Skipped gone.wav")]
    [InlineData("auplayer -d wav:album/1.wav album", 2, "cannot also be a file to play")]
    public void Mistakes_AreRefused(string line, int status, string text)
    {
        var result = _folder.Shell(line);

        Assert.Contains(text, result.Errors);
        Assert.Equal((status, "", false), (result.ExitCode, _folder.Order, File.Exists(_folder["ran"])));
        Assert.Equal(PlayerFolder.Song(1), File.ReadAllBytes(_folder["album/1.wav"]));
    }
}
