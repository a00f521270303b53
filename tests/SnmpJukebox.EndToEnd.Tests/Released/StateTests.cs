namespace SnmpJukebox.EndToEnd.Tests.Released;

/// <summary>A state folder that a released version wrote keeps working. Each folder of tests/released/states is one.</summary>
public class StateTests
{
    public static TheoryData<string> Versions { get; } =
        [.. new DirectoryInfo(Path.Join(RecordFile.Folder, "states")).GetDirectories().Select(folder => folder.Name)];

    [Theory]
    [MemberData(nameof(Versions))]
    public void ReleasedState_OpensWholeAndAnswersTheSame(string version)
    {
        var record = new RecordFile($"states/{version}/answers.txt");
        using var agent = Unpack(version);

        Start(agent);
        var answers = AnswerFacts.Read(agent.Snmp);

        record.AssertKeptBy(answers);
        Assert.Equal(["ok"], Sqlite(agent.Database, "PRAGMA integrity_check"));
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void ReleasedState_AnswersTheSameAtItsSecondStart(string version)
    {
        using var agent = Unpack(version);
        Start(agent);
        var first = AnswerFacts.Read(agent.Snmp);

        agent.Process.Stop().Succeeded();
        Start(agent);

        var changed = first.Except(AnswerFacts.Read(agent.Snmp));
        Assert.Equal([AnswerFacts.EngineBoots], changed.Select(line => RecordFile.SubjectOf(line).Split(' ')[1]).Distinct());
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void ReleasedState_IsCopiedIfItsFormatChanges(string version)
    {
        using var untouched = Unpack(version);
        var oldFormat = Sqlite(untouched.Database, "PRAGMA user_version")[0];
        using var agent = Unpack(version);

        Start(agent);

        var copies = Directory.GetFiles(agent.Folder["state"], "jukebox.db.format-*");
        var hasChanged = Sqlite(agent.Database, "PRAGMA user_version")[0] != oldFormat;
        Assert.Equal(hasChanged ? [$"{agent.Database}.format-{oldFormat}"] : [], copies);
        Assert.All(copies, copy => Assert.Equal(Sqlite(untouched.Database, ".sha3sum"), Sqlite(copy, ".sha3sum")));
    }

    [Fact]
    public void ReleasedSchemaSteps_AreNeverEdited() => new RecordFile("schema-steps.txt").AssertKeptBy(SchemaFacts.Read());

    private static Agent Unpack(string version)
    {
        var agent = new Agent();
        agent.Environment["TZ"] = "UTC";
        var archive = Path.Join(RecordFile.Folder, "states", version, "state.tar.gz");
        Tool.Run("tar", "--extract", "--no-same-owner", "--file", archive, "--directory", agent.Folder.Root).Succeeded();
        return agent;
    }

    private static void Start(Agent agent)
    {
        agent.StartWith("--config", "settings.toml");
        agent.WaitUntil(() => agent.Snmp.Get("jbScanState.0") == "idle");
    }

    private static string[] Sqlite(string database, string command) => Tool.Run("sqlite3", database, command).Succeeded().Lines;
}
