using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;

namespace SnmpJukebox.EndToEnd.Tests.AnnounceCommands;

/// <summary>--agents FILE.</summary>
public sealed class FleetTests : IDisposable
{
    private readonly Shop _first = new();

    public void Dispose() => _first.Dispose();

    [Fact]
    public void SilentOrMisspeltPlayer_HoldsUpNoOther()
    {
        using var second = new Shop();
        using var silent = new UdpClient(Ports.Free());
        var list = List($"{silent.Client.LocalEndPoint}\nno!host\n{_first.Address}\n{second.Address} upstairs\n");

        using var sender = _first.Launch($"say closing --wait --agents {list} -u voice -a SHA-224 -A password1 -t 600 -r 0");

        sender.WaitFor($"{_first.Address}  ok  lobby: heard\n");
        sender.WaitFor($"{second.Address}  ok  cafe: heard; bar: heard\n");
        sender.WaitFor("no!host  FAILED  \"no!host\" is no agent's address");
        Assert.False(sender.HasExited);
    }

    [Fact]
    public void ExitStatus_CountsAcceptanceOrWithWaitHearing()
    {
        _first.In("cafe").Set("jbMute.0 = true");
        var list = List($"{_first.Address}\n{_first.Address} cafe\n");

        var accepted = _first.Run($"announce --message beep --agents {list}");
        var heard = _first.Run($"announce --message beep --agents {list} --wait");
        var refused = _first.Run($"announce --message beep --json --agents {List($"{_first.Address} attic\n{_first.Address}")}");

        Assert.Contains("Zone cafe will not hear it", accepted.Succeeded().Output);
        Assert.Equal(1, heard.ExitCode);
        Assert.Contains($"{_first.Address}  FAILED  cafe: muted", heard.Output);
        Assert.Equal((1, "snmpjukebox: 1 of 2 players are not known to have accepted it.\n"), (refused.ExitCode, refused.Errors));
        var json = JsonNode.Parse(refused.Output)!;
        Assert.Contains("\"attic\"", (string?)json[0]!["error"]);
        Assert.Equal("lobby", (string?)json[1]!["zones"]![0]!["zone"]);
    }

    [Fact]
    public void ListAsPeopleSaveIt_ReadsLikeACleanOne()
    {
        var line = $" \t{_first.Address}\u00A0 cafe , bar  # Zürich\r\n";
        var text = $"# Our shops\r\n\r\n{line}{line}";
        byte[][] files =
        [
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
            Encoding.BigEndianUnicode.GetBytes(text),
            Encoding.Latin1.GetBytes($"\"{_first.Address}\";\"cafe,bar\" # Zürich\r"),
        ];

        foreach (var file in files)
        {
            var result = _first.Run($"say hi --wait --agents {_first.Agent.Folder.Write("shops.txt", file)}");
            Assert.Equal($"{_first.Address}  ok  cafe: heard; bar: heard\n", result.Succeeded().Output);
        }
    }

    [Fact]
    public void UselessList_GetsASentence()
    {
        Assert.Contains("names no player", _first.Run($"say hi --agents {List("# none yet\n")}").Errors);
        Assert.Contains("There is no file", _first.Run($"say hi --agents {_first.Agent.Folder["missing.txt"]}").Errors);
        Assert.Contains("not both", _first.Run($"say hi --agents {List(_first.Address)} --agent {_first.Address}").Errors);
    }

    private string List(string text) => _first.Agent.Folder.WriteText("shops.txt", text);
}
