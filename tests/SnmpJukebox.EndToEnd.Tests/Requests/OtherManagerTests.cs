namespace SnmpJukebox.EndToEnd.Tests.Requests;

/// <summary>pysnmp and Perl's Net::SNMP, which share no code with net-snmp, run the scripts in tests/managers.</summary>
public sealed class OtherManagerTests(OtherManagerTests.SharedAgent shared) : IClassFixture<OtherManagerTests.SharedAgent>
{
    private const int Songs = 7;

    // All of auDbTable and jbSongTable.
    private static readonly string[] Columns =
    [
        .. Enumerable.Range(2, 10).Select(column => $"{Oids.DbEntry}.{column}"),
        .. Enumerable.Range(1, 12).Select(column => $"{Oids.Companion}.3.1.1.{column}"),
    ];

    private readonly Agent _agent = shared.Agent;

    [Theory]
    [InlineData("1")]
    [InlineData("2c")]
    [InlineData("3")]
    public void Pysnmp_SetsGetsAndWalksEveryCellOfWideRows(string version)
    {
        // Debian's packages are for its own Python, which need not be the first on the path.
        const string Python = "/usr/bin/python3";
        Require(Python, "-c", "import pysnmp.hlapi");

        Judge(Python, "pysnmp-manager.py", version);
    }

    [Theory]
    [InlineData("1")]
    [InlineData("2c")]
    [InlineData("3")]
    public void PerlNetSnmp_SetsGetsAndWalksEveryCellOfWideRows(string version)
    {
        Require("perl", "-e", "use Net::SNMP; use Crypt::DES; use Crypt::Rijndael; use Digest::HMAC");

        Judge("perl", "perl-manager.pl", version);
    }

    [Fact]
    public void RowOfLongTags_ComesWholeThoughItPassesOneFrame()
    {
        var request = new Packet(Packet.GetBulk, 1, [.. Columns.Select(column => Binding.Null(column + ".2"))], 0, 10);

        var message = _agent.Manager.Exchange(request.ToMessage());

        Assert.InRange(message.Length, 1473, 4000);
        Assert.Equal(Columns.Select(column => column + ".3"), Packet.FromMessage(message).Bindings.Select(cell => cell.Oid));
    }

    [Fact]
    public void SnmpEngineId_ResolvesWithTheBaseModules()
    {
        var expected = Convert.ToHexString(_agent.Manager.Get("1.3.6.1.6.3.10.2.1.1.0").Content);

        var shown = _agent.Snmp.Get("snmpEngineID.0");

        Assert.InRange(expected.Length, 10, 64);
        Assert.Equal(expected, string.Concat(shown.Where(char.IsAsciiHexDigit)));
    }

    private static void Require(string interpreter, params string[] import)
    {
        var result = Tool.Run(interpreter, import);
        Assert.SkipWhen(result.ExitCode != 0 && Environment.GetEnvironmentVariable("CI") != "true", result.Errors);
        result.Succeeded();
    }

    private static string LineOf(Binding cell) =>
        cell.Tag == 4 ? $"{cell.Oid}={Convert.ToHexStringLower(cell.Content)}" : $"{cell.Oid}={cell.Number}";

    private void Judge(string interpreter, string script, string version)
    {
        Assert.Equal(0, _agent.Manager.Set(Binding.UInt32Of(Oids.Volume, 1)).Status);
        var cells = Columns.SelectMany(_agent.Manager.Walk).Select(LineOf).ToList();
        string[] arguments = [$"{_agent.Address.Address}", $"{_agent.Address.Port}", version, Oids.Volume, .. Columns];

        var lines = Tool.Run(interpreter, [Repository.PathOf("tests/managers/" + script), .. arguments]).Succeeded().Lines;

        Assert.Equal([Oids.Volume + "=37", Oids.Volume + "=37"], lines[..2]);
        Assert.Equal(37, _agent.Manager.Get(Oids.Volume).Number);
        Assert.Equal(22 * Songs, cells.Count);
        Assert.Equal(cells.Order(), lines[2..].Order());
    }

    public sealed class SharedAgent : IDisposable
    {
        private const string Credentials = """
            [[user]]
            name = "judge"
            auth = "SHA"
            auth_password = "auth-s3cret"
            priv = "AES"
            priv_password = "priv-s3cret"
            access = "write"

            [[community]]
            name = "private"
            access = "write"
            """;

        public SharedAgent()
        {
            for (var song = 1; song <= Songs; song++)
            {
                var text = song == 3 ? string.Concat(Enumerable.Repeat("Щука", 40)) : $"Song {song}";
                var tags = Id3.V23($"TIT2={text}", $"TPE1={text}", $"TALB={text}");
                Agent.With($"{song}.mp3", [.. tags, .. Media.SilentMp3(frames: 100, seed: song)]);
            }

            Agent.Start(Agent.Settings(Credentials));
        }

        internal Agent Agent { get; } = new();

        public void Dispose() => Agent.Dispose();
    }
}
