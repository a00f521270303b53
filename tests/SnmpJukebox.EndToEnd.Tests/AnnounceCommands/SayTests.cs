using System.Text.Json.Nodes;

namespace SnmpJukebox.EndToEnd.Tests.AnnounceCommands;

/// <summary>`say` and `announce --message` against one agent.</summary>
public sealed class SayTests
{
    [Fact]
    public void MessageWithWait_SoundsAndTellsEachZone()
    {
        using var shop = new Shop();

        var result = shop.Run("announce --message BEEP --zones lobby,upstairs --priority emergency --volume 90 --repeat 2 --wait -c voice");

        Assert.Equal(["lobby: heard", "cafe: heard", "bar: heard"], result.Succeeded().Lines);
        Assert.Equal("emergency|90|2|heard", shop.Snmp.Get("jbAnnouncePriority.1 jbAnnounceVolume.1 jbAnnounceRepeat.1 jbAnnounceState.1"));
        Assert.InRange(shop.Agent.Played.Max(), 5000, short.MaxValue);
    }

    [Fact]
    public void SayWithEspeak_Sounds()
    {
        using var shop = new Shop(speech: $"""["{Tool.Find("espeak-ng")}", "--stdin", "--stdout"]""");

        Assert.Equal("lobby: heard\n", shop.Run("say --wait hi").Succeeded().Output);
        Assert.InRange(shop.Agent.Played.Max(), 1000, short.MaxValue);
    }

    [Fact]
    public void MutedZone_IsWarnedOfAndFailsAWait()
    {
        using var shop = new Shop();
        shop.In("cafe").Set("jbMute.0 = true");
        shop.In("bar").Set("jbAnnouncementVolume.0 = 0");

        var sent = shop.Run("say hello --zones * -c voice").Succeeded();
        var waited = shop.Run("say again --zones lobby,cafe --wait --json -c voice");

        Assert.Equal("Accepted as announcement 1, for lobby, cafe, bar.\n", sent.Output);
        Assert.Matches("^[^\n]*Zone cafe will not hear it: it is muted.*\n.*Zone bar will not hear it: the level is 0.\n$", sent.Errors);
        Assert.Equal((1, "snmpjukebox: Announcement 2 was not heard in cafe.\n"), (waited.ExitCode, waited.Errors));
        var json = JsonNode.Parse(waited.Output)!;
        Assert.Equal("2 partlyHeard cafe muted", $"{json["id"]} {json["state"]} {json["zones"]![1]!["zone"]} {json["zones"]![1]!["state"]}");
        Assert.Equal("", shop.Run("say fire --zones upstairs --priority emergency").Succeeded().Errors);
    }

    [Fact]
    public void AwkwardText_IsSpokenAsItIs()
    {
        using var shop = new Shop();
        (string[] Operands, string Spoken)[] cases =
        [
            (["--", "--help", "-c", "x"], "--help -c x"),
            (["--", "-"], "-"),
            (["-5", "degrees", "-", "brr"], "-5 degrees - brr"),
            (["--disk full"], "--disk full"),
            (["say", "", "$(id) \"it's\" Grüße"], "say $(id) \"it's\" Grüße"),
            ([string.Concat(Enumerable.Repeat("😀", 1000))], string.Concat(Enumerable.Repeat("😀", 1000))),
        ];

        foreach (var (operands, spoken) in cases)
        {
            shop.Run(["say", "--wait", .. operands]).Succeeded();
            Assert.Equal(spoken, shop.Spoken);
        }

        shop.Shell(@"printf '\357\273\277-two\r\nlines\r\n' | $0 say --wait -").Succeeded();
        Assert.Equal("-two lines", shop.Spoken);
    }

    [Fact]
    public void BadInput_GetsASentenceAndAnnouncesNothing()
    {
        using var shop = new Shop();
        (string Script, int Status, string Words)[] cases =
        [
            ("$0 say ''", 2, "nothing to say"),
            ("echo ' ' | $0 say -", 2, "nothing to say"),
            ("$0 say '[[ ]]'", 1, "nothing to say"),
            (@"$0 say ""$(printf 'caf\351')""", 2, "not UTF-8"),
            (@"printf 'caf\351' | $0 say -", 2, "not UTF-8"),
            ($"$0 say {new string('a', 1001)}", 2, "at most 1000 characters"),
            ("$0 say - < /dev/zero", 2, "larger than"),
            ("$0 say hi --comunity=secret", 2, "no option --comunity;"),
            ("$0 say hi --priority urgent", 2, "routine, normal, emergency"),
            ("$0 say hi --volume 101", 2, "0 to 100"),
            ("$0 say hi --zones ''", 2, "--zones takes"),
            ("$0 say hi --zones lobby,attic", 1, "no zone or group \"attic\". There are: lobby"),
            ("$0 say hi --zones lobby -c public", 1, "may not announce"),
            ("$0 say hi --zone cafe --zones upstairs -c cafe-voice", 1, "\"upstairs\" reaches outside"),
            ("$0 say hi -c cafe-voice", 1, "name one with --zone"),
            ("$0 announce --message gong", 1, "no message \"gong\". There are: beep"),
            ("$0 announce --message beep 1", 2, "not both"),
            ("$0 announce --message beep --seconds 1", 2, "is for a song"),
            ("$0 announce 1 --wait", 2, "--wait goes with --message"),
            ("$0 announce", 2, "Give --message"),
        ];

        foreach (var (script, status, words) in cases)
        {
            var result = shop.Shell(script);
            Assert.Contains(words, result.Errors);
            Assert.Equal((script, status, "", 1), (script, result.ExitCode, result.Output, result.Errors.Count('\n')));
        }

        Assert.Equal("1|0", shop.Snmp.Get("jbAnnounceNextIndex.0 jbQueueLength.0"));
    }

    [Fact]
    public void NoSpeechProgram_IsNamed()
    {
        using var shop = new Shop(speech: """["no-such-voice"]""");

        Assert.Contains("install no-such-voice", shop.Run("say hi").Errors);
    }

    [Theory]
    [InlineData("--zone cafe")]
    [InlineData("--zones cafe")]
    [InlineData("--zone cafe --zones *")]
    public void ConfinedAnnouncer_ReachesItsZone(string flags)
    {
        using var shop = new Shop();

        Assert.Equal("cafe: heard\n", shop.Run($"say hi --wait -c cafe-voice {flags}").Succeeded().Output);
    }

    [Fact]
    public void RacingSenders_EachGetARowOfTheirOwn()
    {
        const int Senders = 6;
        using var shop = new Shop();
        var asked = UnreadBytes(shop);

        // All ask for the next index while the agent is frozen, and so are likely to be told the same.
        shop.Agent.Process.Send(Signal.Stop);
        List<ChildProcess> senders = [];
        foreach (var number in Enumerable.Range(0, Senders))
        {
            senders.Add(shop.Launch($"say text{number} --json -c voice -t 60 -r 0"));
            shop.Agent.WaitUntil(() => UnreadBytes(shop) > asked);
            asked = UnreadBytes(shop);
        }

        shop.Agent.Process.Send(Signal.Continue);

        foreach (var (number, sender) in senders.Index())
        {
            using (sender)
            {
                var id = JsonNode.Parse(sender.WaitForExit().Succeeded().Output)!["id"];
                Assert.Equal($"text{number}", shop.Snmp.Get($"jbAnnounceText.{id}"));
            }
        }

        Assert.Equal(Senders, shop.Snmp.Walk("jbAnnounceText").Length);
    }

    [Fact]
    public void AgentWithoutAnnouncements_GetsASentence()
    {
        using var snmpd = new Snmpd("override .1.3.6.1.4.1.4648.128.2.1.0 uinteger 40");

        foreach (var line in (string[])["say hi", "announce --message chime", "announcements", "announcements cancel", "messages", "levels"])
        {
            var result = Tool.Run(Repository.Program, $"{line} -c private --agent {snmpd.Address}".Split(' '));
            Assert.Equal(1, result.ExitCode);
            Assert.Contains("has no announcements; it needs a newer SnmpJukebox", result.Errors);
        }
    }

    // What waits at the agent's socket, from the kernel's table.
    private static long UnreadBytes(Shop shop) => File.ReadLines("/proc/net/udp")
        .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        .Where(fields => fields[1] == $"0100007F:{shop.Agent.Address.Port:X4}")
        .Sum(fields => Convert.ToInt64(fields[4].Split(':')[1], 16));
}
