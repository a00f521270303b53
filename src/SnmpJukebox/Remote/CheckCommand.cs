using System.CommandLine;
using SnmpJukebox.Snmp.Managing;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>A Nagios plugin: whatever happens, one line on standard output and a status from 0 to 3.</summary>
internal sealed class CheckCommand : Command
{
    private static readonly Measure[] Measures =
    [
        new("silence", "s", "seconds of silence", (status, _) => status[Jb.SilenceSeconds]),
        new("queue", "", "songs in the queue", (status, _) => status.QueueLength),
        new("library", "", "songs in the library", (status, agent) => status[Jb.SongCount] ?? agent.Column(Au.DbSongPlayLength).Count()),
    ];

    public CheckCommand()
        : base("check", "Check an agent as a Nagios plugin.")
    {
        foreach (var option in Measures.SelectMany(measure => (Option[])[measure.Warning, measure.Critical]).Concat(ConnectionOptions.All))
        {
            Add(option);
        }

        SetAction(Run);
    }

    private enum Verdict
    {
        Ok,
        Warning,
        Critical,
        Unknown,
    }

    public static int Unknown(string sentence) => Print(new(Verdict.Unknown, sentence));

    private static int Run(ParseResult parsed)
    {
        // The time-out covers everything, the lookup of a name included.
        var (timeout, check) = (ConnectionOptions.TimeoutOf(parsed), Task.Run(() => Check(parsed)));
        return Print(Task.WaitAny([check], timeout + TimeSpan.FromMilliseconds(500)) == 0
            ? check.GetAwaiter().GetResult()
            : new(Verdict.Critical, $"No answer within {timeout.TotalSeconds} s."));
    }

    private static Finding Check(ParseResult parsed)
    {
        var limits = Array.ConvertAll(Measures, measure => (Measure: measure, Warning: Range(parsed, measure.Warning), Critical: Range(parsed, measure.Critical)));
        using var agent = ConnectionOptions.Connect(parsed, willChange: false);
        try
        {
            var status = RemoteStatus.Of(agent);
            List<Finding> findings = [new(status.Health switch { null or "ok" => Verdict.Ok, "degraded" => Verdict.Warning, _ => Verdict.Critical }, $"{status.Health}: {status.HealthText?.TrimEnd('.')}")];
            foreach (var (measure, warning, critical) in limits)
            {
                findings.Add(measure.Read(status, agent) is { } value
                    ? new(
                        critical?.Alerts(value) == true ? Verdict.Critical : warning?.Alerts(value) == true ? Verdict.Warning : Verdict.Ok,
                        $"{value} {measure.Meaning}",
                        $"{measure.Name}={value}{measure.Unit};{warning?.Text};{critical?.Text};0")
                    : new((warning ?? critical) is null ? Verdict.Ok : Verdict.Unknown, $"this agent does not tell its {measure.Name}"));
            }

            return new(
                findings.Exists(finding => finding.Verdict == Verdict.Critical) ? Verdict.Critical : findings.Max(finding => finding.Verdict),
                string.Join("; ", findings.Where(finding => finding.Verdict != Verdict.Ok).Select(finding => finding.Text).Append($"{status.State} {status.Song}".TrimEnd())),
                string.Join(' ', findings.Select(finding => finding.Data).Append(status[Jb.Underruns] is { } count ? $"underruns={count}c" : null).OfType<string>()));
        }
        catch (SnmpException fault)
        {
            return new(fault.IsRefusal ? Verdict.Unknown : Verdict.Critical, agent.Explain(fault));
        }
    }

    private static NagiosRange? Range(ParseResult parsed, Option<string> option) => parsed.GetValue(option) is [_, ..] text ? NagiosRange.Parse(text) : null;

    // A bar in a title would begin the performance data.
    private static int Print(Finding finding)
    {
        Console.WriteLine($"JUKEBOX {finding.Verdict.ToString().ToUpperInvariant()} - {SafeText.Of(finding.Text).Replace('|', '/')}{(finding.Data is null ? "" : " | ")}{finding.Data}");
        return (int)finding.Verdict;
    }

    private sealed record Finding(Verdict Verdict, string Text, string? Data = null);

    private sealed record Measure(string Name, string Unit, string Meaning, Func<RemoteStatus, RemoteAgent, long?> Read)
    {
        public Option<string> Warning { get; } = new($"--{Name}-warning") { HelpName = "RANGE", Description = $"Warn when the {Meaning} are outside this, such as 30 or 1:." };

        public Option<string> Critical { get; } = new($"--{Name}-critical") { HelpName = "RANGE" };
    }
}
