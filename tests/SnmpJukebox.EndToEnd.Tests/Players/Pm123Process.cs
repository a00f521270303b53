namespace SnmpJukebox.EndToEnd.Tests.Players;

/// <summary>A pm123 that is spoken to on its standard input and output.</summary>
internal sealed class Pm123Process(PlayerFolder folder, params string[] arguments) : IDisposable
{
    private int _read;

    public ChildProcess Process { get; } = folder.Start(["pm123", .. arguments]);

    private string Unread => Process.Output[_read..];

    /// <summary>The reply, without the empty line that ends it.</summary>
    public string Ask(string line)
    {
        Process.Input.Write(line + "\r\n");
        Wait.Until(() => Unread == "\n" || Unread.EndsWith("\n\n", StringComparison.Ordinal), () => $"{line}\n{Process.All}");
        var reply = Unread;
        _read += reply.Length;
        return reply.TrimEnd('\n');
    }

    /// <summary>In commands and replies, ~ is the folder.</summary>
    public void Talk(params (string Line, string Reply)[] steps)
    {
        foreach (var (line, reply) in steps)
        {
            Assert.Equal($"{line} -> {reply}", $"{line} -> {Ask(line.Replace("~", folder.Root)).Replace(folder.Root, "~")}");
        }
    }

    /// <summary>Plays to the end, and gives what sounded meanwhile.</summary>
    public short[] PlayOut(string command = "*play")
    {
        var before = folder.Played.Length;
        Talk((command, "0"));
        Wait.Until(() => Ask("*query play") == "0");
        return folder.Played[before..];
    }

    public void Dispose() => Process.Dispose();
}
