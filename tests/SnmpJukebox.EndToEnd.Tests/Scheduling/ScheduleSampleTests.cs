namespace SnmpJukebox.EndToEnd.Tests.Scheduling;

/// <summary>samples/shop and samples/school. Their agendas are read where they lie, with no music and no secrets beside them.</summary>
public sealed class ScheduleSampleTests : IDisposable
{
    private const string Password = "a-long-password";

    private readonly Agent _agent = new();

    public void Dispose() => _agent.Dispose();

    [Fact]
    public void Shop_OverEasterAndTheStartOfSummerTime() => Assert.Equal(
        [
            "2027-03-27T08:00:00+01:00 cafe slot Cafe",
            "2027-03-27T09:00:00+01:00 floor slot Morning",
            "2027-03-27T10:30:00+01:00 floor timer Offer",
            "2027-03-27T11:00:00+01:00 floor slot Day",
            "2027-03-27T12:30:00+01:00 floor timer Offer",
            "2027-03-27T14:30:00+01:00 floor timer Offer",
            "2027-03-27T16:30:00+01:00 floor timer Offer",
            "2027-03-27T17:50:00+01:00 floor timer Closing",
            "2027-03-27T18:00:00+01:00 floor closed",
            "2027-03-27T18:00:00+01:00 cafe slot Jazz night",
            "2027-03-28T01:00:00+01:00 cafe closed",
            "2027-03-28T08:00:00+02:00 cafe slot Cafe",
            "2027-03-28T18:00:00+02:00 cafe closed",
        ],
        AgendaLines.Of(PathOf("shop"), "2027-03-26", 4));

    [Theory]
    [InlineData("2027-03-25", "+00:00", "08:45 09:45 10:45 11:05 12:30 13:30 14:30 15:30")]
    [InlineData("2027-04-16", "+01:00", "08:45 09:45 10:45 11:05 12:30 13:30 14:30 15:00")]
    [InlineData("2027-04-17", "", "")]
    [InlineData("2027-05-03", "", "")]
    [InlineData("2029-01-02", "", "")]
    public void School_RingsOnSchoolDaysAlone(string date, string offset, string times)
    {
        var bells = AgendaLines.Of(PathOf("school"), date, 1).Where(line => line.Contains(" corridors timer ", StringComparison.Ordinal));

        var expected = times.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(time => $"{date}T{time}:00{offset}");
        Assert.Equal(expected, bells.Select(line => line.Split(' ')[0]));
    }

    [Theory]
    [InlineData("shop", "Europe/Berlin", "Morning|Day|Cafe|Jazz night|Holidays", "Offer|Closing")]
    [InlineData("school", "Europe/London", "School day|Lunch|Holidays", "Lessons|Home time|Early home time|Line up")]
    public void Sample_PassesItsCheckAndRunsInGoodHealth(string sample, string timeZone, string slots, string timers)
    {
        Tool.Find("espeak-ng");
        var file = Install(sample);

        Assert.Equal("", Tool.Run(Repository.Program, "config", "check", file).Succeeded().Errors);
        _agent.StartWith("--config", file);

        var monitor = _agent.Snmp with { Credentials = $"-v2c -c {Password}" };
        Assert.Equal((timeZone, slots, timers), (monitor.Get("jbTimeZone.0"), monitor.Column("jbSlotName"), monitor.Column("jbTimerName")));
        _agent.WaitUntil(() => monitor.Column("jbZoneHealth") == "ok|ok");
        string[] days = ["--from", "2027-03-22", "--days", "30"];
        Assert.Equal(
            Tool.Run(Repository.Program, ["config", "agenda", PathOf(sample), .. days]).Succeeded(),
            Tool.Run(Repository.Program, ["schedule", "--agent", $"{_agent.Address}", "-c", Password, .. days]));
    }

    private static string PathOf(string sample) => Repository.PathOf($"samples/{sample}/snmpjukebox.toml");

    // As its comments ask, but without sound cards. The agent's flags keep it on loopback.
    private string Install(string sample)
    {
        _agent.With("Song.wav", Media.Wav(Sound.Tones(10, 0.5, [440]), Sound.Rate, "IGNR=Jazz"));
        _agent.Folder.WriteText("music/Morning.m3u", "Song.wav");
        _agent.Folder.WriteText("music/Daytime.m3u", "Song.wav");
        _agent.Folder.Write("messages/offer.wav", Media.Wav(Sound.Tones(0.1, 0.5, [1000])));
        Array.ForEach(["monitor", "manager", "office"], name => _agent.Folder.WriteText($"{name}.secret", Password + "\n"));
        var text = File.ReadAllText(PathOf(sample)).Replace("\"device\"", "\"null\"").Replace("\"device:USB\"", "\"null\"");
        return _agent.Folder.WriteText("snmpjukebox.toml", text);
    }
}
