using System.Text.Json.Nodes;

namespace SnmpJukebox.EndToEnd.Tests;

public sealed class WebAnnouncementTests : IDisposable
{
    private const string Post = "POST announcements";

    private readonly WebShop _shop = new();

    private ApiClient Api => _shop.Guest;

    private Agent Agent => _shop.Agent;

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void AMessage_SoundsAndEachZoneTellsItsOutcome()
    {
        _shop.Start();
        Api.Send("PATCH zones/patio", """{"mute":true}""").Succeeded();

        var id = Api.Announce("""{"message":"BEEP","zones":["hall","guests"],"volume":100}""");

        Api.WaitForOutcome(id, "partlyHeard: hall heard, cafe heard, patio muted");
        Assert.Equal(0.5, Sound.Level(Trimmed(Agent.Played), WebShop.BeepHertz), tolerance: 0.02);
        Assert.Contains("muted", (string?)Api.Get($"announcements/{id}")["zones"]![2]!["reason"]);
        Assert.Equal([0, 0, 1], Api.Get("zones").AsArray().Select(zone => (int)zone!["announcementsNotHeard"]!));
    }

    [Fact]
    public void AText_IsSpokenByTheRealProgram()
    {
        Tool.Find("espeak-ng");
        _shop.Start(speech: "");

        Api.WaitForOutcome(Api.Announce("""{"text":"Hello"}"""), "heard: hall heard");

        Assert.InRange(Agent.Played.Max(), 1000, short.MaxValue);
    }

    [Fact]
    public void AnEndlessOne_ShowsInItsZoneUntilItIsCancelled()
    {
        _shop.Start();
        var id = Api.Announce(WebShop.Endless);
        var waiting = Api.Announce("""{"text":"Next","zones":"cafe"}""");
        Api.WaitForOutcome(id, "playing: cafe playing");

        var current = Api.Get("zones/cafe")["announcement"]!;
        Assert.Equal($$"""{"id":{{id}},"summary":"beep","priority":"emergency"}""", current.ToJsonString());
        Assert.Null(Api.Get("zones/hall")["announcement"]);
        Assert.Equal($"{waiting}|{id}", Api.Column("announcements", "id"));

        Api.Send($"DELETE announcements/{id}").Succeeded();
        Api.Send($"DELETE announcements/{id}").Succeeded();

        Api.WaitForOutcome(waiting, "heard: cafe heard");
        Assert.Equal("cancelled: cafe cancelled", Api.Outcome(id));
        Assert.Null(Api.Get("zones/cafe")["announcement"]);
    }

    [Fact]
    public void TheSnmpsetLine_AnnouncesTheSameWhenPasted()
    {
        _shop.Start();
        var environment = new Dictionary<string, string>(Agent.Snmp.Environment) { ["COMMUNITY"] = "private", ["MIBDIRS"] = "mibs:mibs/base" };
        string[] bodies =
        [
            """{"message":"beep"}""",
            """{"text":"-Ann's $HOME\nКино"}""",
            """{"text":"Closing","zones":"cafe, patio","priority":"emergency","volume":5,"repeat":2}""",
        ];

        Assert.All(bodies, body =>
        {
            var reply = Api.Send(Post, body).Succeeded();
            Tool.Run("sh", ["-c", (string)reply["snmpset"]!], environment).Succeeded();
            Assert.Equal(RequestOf((int)reply["id"]!), RequestOf((int)reply["id"]! + 1));
        });

        string RequestOf(int id)
        {
            var row = Api.Get($"announcements/{id}");
            var zones = string.Join(',', row["zones"]!.AsArray().Select(zone => zone!["zone"]));
            return $"{row["message"]}|{row["text"]}|{row["priority"]}|{row["volume"]}|{row["repeat"]}|{zones}";
        }
    }

    [Fact]
    public void BadAnnouncements_AreRefusedWithASentence()
    {
        _shop.Start();
        (string Body, int Status, string Words)[] cases =
        [
            ("{}", 400, "nothing to say"),
            ("""{"text":" \u0007 "}""", 400, "nothing to say"),
            ("""{"message":"beep","text":"Hello"}""", 400, "not both"),
            ($$"""{"text":"{{new string('a', 1001)}}"}""", 400, "at most 1000"),
            ("""{"text":"\ud800"}""", 400, "field \"text\""),
            ("""{"text":"a","volume":101}""", 400, "0 to 100"),
            ("""{"text":"a","repeat":-1}""", 400, "Repeat"),
            ("""{"text":"a","priority":"urgent"}""", 400, "field \"priority\""),
            ("""{"text":"a","zones":7}""", 400, "field \"zones\""),
            ("""{"text":"a","zones":["hall",null]}""", 400, "field \"zones\""),
            ("""{"text":"a","zones":[["hall"]]}""", 400, "field \"zones\""),
            ($$"""{"text":"a","zones":"hall{{new string(',', 4000)}}"}""", 400, "list of zones"),
            ("""{"text":"a","zone":"hall"}""", 400, "field \"zone\""),
            ("""{"message":"boop"}""", 404, "There are: beep, bell"),
            ("""{"text":"a","zones":["hall","attic"]}""", 404, "no zone or group \"attic\""),
            ($$"""{"text":"{{new string('a', 40_000)}}"}""", 413, "32768 bytes"),
        ];

        Assert.All(cases, each => Api.Send(Post, each.Body).AssertRefused(each.Status, each.Words));
        Api.Send("GET announcements/1").AssertRefused(404, "no such announcement");
        Api.Send("DELETE announcements/1").AssertRefused(404, "no such announcement");
        Assert.Equal("", Api.Column("announcements", "id"));
    }

    [Fact]
    public void TheLongestText_FitsWhenEveryCharacterIsEscaped()
    {
        _shop.Start();

        var id = Api.Announce($$"""{"text":"{{string.Concat(Enumerable.Repeat(@"\ud840\udc00", 1000))}}"}""");

        Assert.Equal(string.Concat(Enumerable.Repeat("\U00020000", 1000)), (string?)Api.Get($"announcements/{id}")["text"]);
    }

    [Fact]
    public void WithoutASpeechProgram_ATextIsRefusedWithWhatToInstall()
    {
        _shop.Start(speech: "speech = ['no-such-voice']");

        Api.Send(Post, """{"text":"Hello"}""").AssertRefused(409, "install no-such-voice");
        Api.Send("POST alertmanager", """{"status":"firing"}""").AssertRefused(409, "install no-such-voice");
    }

    [Fact]
    public void TheLevels_AreSetAndShown()
    {
        _shop.Start();

        Api.Send("PATCH zones/hall", """{"announcementVolume":11,"emergencyVolume":22,"duckLevel":33}""").Succeeded();
        Api.Send("PATCH zones/hall", """{"announcementVolume":1,"duckLevel":101}""").AssertRefused(400, "\"duckLevel\" is from 0 to 100");

        var zone = Api.Get("zones/hall");
        Assert.Equal("11|22|33", $"{zone["announcementVolume"]}|{zone["emergencyVolume"]}|{zone["duckLevel"]}");
        Assert.Equal("11|22|33", Agent.Snmp.Get("jbAnnouncementVolume.0 jbEmergencyVolume.0 jbDuckLevel.0"));
    }

    [Fact]
    public void Events_TellOfAnnouncementsAndMessages()
    {
        _shop.Start();
        using var events = Api.Events("cafe").GetEnumerator();

        // A stream starts with one event of each kind, and this is the last of them.
        SkipTo("messages");
        Api.Announce("""{"message":"beep"}""");
        SkipTo("announcements");
        Api.Upload("closing", WebShop.Tone(500)).Succeeded();
        SkipTo("messages");

        void SkipTo(string name)
        {
            do
            {
                Assert.True(events.MoveNext(), $"The stream ended before {name}.");
            }
            while (events.Current != name);
        }
    }

    [Fact]
    public void AnUpload_IsListedSoundsAndCanBeDeleted()
    {
        _shop.Start();

        Api.Upload("we close", WebShop.Tone(300)).Succeeded();
        var stored = Api.Upload("We close", WebShop.Tone(500)).Succeeded();

        Assert.Equal("""{"name":"We close","source":"upload","length":0.25,"flaw":""}""", stored.ToJsonString());
        Assert.Equal("beep|bell|chime|siren|We close", Api.Column("messages", "name"));
        Api.WaitForOutcome(Api.Announce("""{"message":"we close","volume":100}"""), "heard: hall heard");
        Assert.Equal(0.5, Sound.Level(Trimmed(Agent.Played), 500), tolerance: 0.02);

        Assert.Equal(204, Api.Send("DELETE messages/we close").Status);
        Assert.Equal("folder|builtIn|builtIn|builtIn", Api.Column("messages", "source"));
    }

    [Fact]
    public void BadUploads_AreRefusedAndLeaveNothing()
    {
        _shop.Start();
        var tone = WebShop.Tone(500);

        Api.Upload("notes", "no audio"u8.ToArray()).AssertRefused(400, "cannot be a message");
        Api.Upload("empty", []).AssertRefused(400, "cannot be a message");
        Api.Upload("a%2Fb", tone).AssertRefused(400, "without slashes");
        Api.Upload("beep", tone).AssertRefused(409, "in the folder of messages");
        Api.Send("DELETE messages/chime").AssertRefused(409, "was uploaded");
        Api.Send("DELETE messages/boop").AssertRefused(404, "no message");

        Assert.Equal(413, _shop.StatusBeforeBody("PUT /api/messages/long", 50_000_001));
        Assert.Empty(Directory.GetFiles(Agent.Folder["state/messages"]));
    }

    [Fact]
    public void AnUploadThatCannotBeStored_SaysSo()
    {
        Agent.Folder.WriteText("state/messages", "a file in the folder's place");
        _shop.Start();

        Api.Upload("closing", WebShop.Tone(500)).AssertRefused(507, "could not be changed");
    }

    [Fact]
    public void RequestsThatCannotBeBound_GetASentence()
    {
        _shop.Start();
        const string Patch = "PATCH zones/hall";
        const string Body = """{"volume":1}""";

        Assert.All(
            [Patch, Post, "POST session", "POST alertmanager"],
            line => Api.Send(line, Body, "application/json; charset=nope").AssertRefused(415, "\"nope\" is unknown"));
        Api.Send(Patch, Body, "application/json; charset=utf-7").AssertRefused(415, "send utf-8");
        Api.Send(Patch, Body, "application/json; charset=").AssertRefused(415, "send utf-8");
        Api.Send(Patch, Body, "text/plain").AssertRefused(415, "application/json");
        Api.Send(Patch, Body + new string(' ', 5000)).AssertRefused(413, "4096 bytes");
        Api.Send("GET rescan").AssertRefused(405, "POST");
        Api.Send("GET nothing").AssertRefused(404, "no such route");
        Assert.All(
            ["messages?limit=x", "announcements?offset=", "recent?limit=1&limit=2", "zones/hall/queue?offset=99999999999"],
            path => Api.Send($"GET {path}").AssertRefused(400, "whole number"));
        Api.Send(Patch, Body, "application/json; charset=\"UTF-8\"").Succeeded();
    }

    [Fact]
    public void TheDescription_HasBothFormsOfZonesAndTheUploadsBody()
    {
        _shop.Start();

        var description = Api.Get("../openapi/v1.json");

        var forms = description["components"]!["schemas"]!["NewAnnouncement"]!["properties"]!["zones"]!["oneOf"]!.AsArray();
        Assert.Equal(["string", "array"], forms.Select(form => (string?)form!["type"]));
        Assert.IsType<JsonObject>(description["paths"]!["/api/messages/{name}"]!["put"]!["requestBody"]);
    }

    // Without the silence around it, in whole frames.
    private static short[] Trimmed(short[] stereo) =>
        stereo[(Array.FindIndex(stereo, sample => sample != 0) & ~1)..(Array.FindLastIndex(stereo, sample => sample != 0) & ~1)];
}
