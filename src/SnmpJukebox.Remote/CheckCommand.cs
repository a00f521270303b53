using System.CommandLine;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Snmp.Managing;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>A Nagios plugin: whatever happens, one line on standard output and a status from 0 to 3.</summary>
internal sealed class CheckCommand : Command
{
    private static readonly Measure[] Measures =
    [
        new("silence", "s", "seconds of silence", (status, _) => status[Jb.UnplannedSilenceSeconds] ?? status[Jb.SilenceSeconds]),
        new("queue", "", "songs in the queue", (status, _) => status.QueueLength) { IsOnlyWhileOpen = true },
        new("library", "", "songs in the library", (status, agent) => status[Jb.SongCount] ?? agent.Column(Au.DbSongPlayLength).Count()),
        new("unheard", "", "announcements not heard in the last hour", CountUnheard) { IsOnlyOnRequest = true },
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
        var timeout = ConnectionOptions.TimeoutOf(parsed);
        var check = Task.Run(() => Check(parsed));
        var hasEnded = Task.WaitAny([check], timeout + TimeSpan.FromMilliseconds(500)) == 0;
        return Print(hasEnded ? check.GetAwaiter().GetResult() : new(Verdict.Critical, $"No answer within {timeout.TotalSeconds} s."));
    }

    private static Finding Check(ParseResult parsed)
    {
        var limits = Measures
            .Select(each => new Limits(each, Range(parsed, each.Warning), Range(parsed, each.Critical)))
            .Where(each => each.IsAskedFor || !each.Measure.IsOnlyOnRequest)
            .ToList();
        using var agent = ConnectionOptions.Connect(parsed, willChange: false);
        try
        {
            var status = RemoteStatus.Of(agent);
            return Sum([JudgeHealth(status), .. limits.Select(each => Judge(each, status, agent))], status);
        }
        catch (SnmpException fault)
        {
            return new(fault.IsRefusal ? Verdict.Unknown : Verdict.Critical, agent.Explain(fault));
        }
    }

    // jbAnnouncementsNotHeard never falls, so an alert on it would never end. The rows that it counts go after an hour.
    private static long? CountUnheard(RemoteStatus status, RemoteAgent agent) => status.Values.Has(Jb.CurrentAnnouncement)
        ? new RemoteAnnouncements(agent).OpenOrUnheardHere().Count(each => each.Delivery.IsMissed)
        : null;

    private static Finding JudgeHealth(RemoteStatus status)
    {
        var verdict = (JbHealth?)status[Jb.Health] switch
        {
            null or JbHealth.Ok => Verdict.Ok,
            JbHealth.Degraded => Verdict.Warning,
            _ => Verdict.Critical,
        };
        return new Finding(verdict, $"{status.Health}: {status.Problem?.TrimEnd('.')}");
    }

    private static Finding Judge(Limits limits, RemoteStatus status, RemoteAgent agent)
    {
        var (measure, warning, critical) = limits;
        if (measure.Read(status, agent) is not { } value)
        {
            return new Finding(limits.IsAskedFor ? Verdict.Unknown : Verdict.Ok, $"this agent does not tell its {measure.Meaning}");
        }

        var data = $"{measure.Name}={value}{measure.Unit};{warning?.Text};{critical?.Text};0";
        var verdict = measure.IsOnlyWhileOpen && status.Standing.IsClosed ? Verdict.Ok : limits.VerdictOn(value);
        return new Finding(verdict, $"{value} {measure.Meaning}", data);
    }

    private static Finding Sum(List<Finding> findings, RemoteStatus status)
    {
        var verdicts = findings.ConvertAll(finding => finding.Verdict);
        var texts = findings
            .Where(finding => finding.Verdict != Verdict.Ok)
            .Select(finding => finding.Text)
            .Append(status.Standing.IsClosed ? status.Standing.Closure : $"{status.State} {status.Song}".TrimEnd());
        var data = findings
            .Select(finding => finding.Data)
            .Append(status[Jb.Underruns] is { } count ? $"underruns={count}c" : null)
            .OfType<string>();
        var worst = verdicts.Contains(Verdict.Critical) ? Verdict.Critical : verdicts.Max();
        return new Finding(worst, string.Join("; ", texts), string.Join(' ', data));
    }

    private static NagiosRange? Range(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is [_, ..] text ? NagiosRange.Parse(text) : null;

    private static int Print(Finding finding)
    {
        // A bar in a title would begin the performance data.
        var text = SafeText.Of(finding.Text).Replace('|', '/');
        var data = finding.Data is null ? "" : $" | {finding.Data}";
        Console.WriteLine($"JUKEBOX {finding.Verdict.ToString().ToUpperInvariant()} - {text}{data}");
        return (int)finding.Verdict;
    }

    private sealed record Limits(Measure Measure, NagiosRange? Warning, NagiosRange? Critical)
    {
        public bool IsAskedFor => Warning is not null || Critical is not null;

        public Verdict VerdictOn(long value)
        {
            if (Critical?.Alerts(value) == true)
            {
                return Verdict.Critical;
            }

            return Warning?.Alerts(value) == true ? Verdict.Warning : Verdict.Ok;
        }
    }

    private sealed record Finding(Verdict Verdict, string Text, string? Data = null);

    private sealed record Measure(string Name, string Unit, string Meaning, Func<RemoteStatus, RemoteAgent, long?> Read)
    {
        /// <summary>It costs a walk, so it is read only when it has a limit.</summary>
        public bool IsOnlyOnRequest { get; init; }

        /// <summary>In a closed zone, no value of it is an alarm.</summary>
        public bool IsOnlyWhileOpen { get; init; }

        public Option<string> Warning { get; } =
            Terminal.Options.Text($"--{Name}-warning", "RANGE", $"Warn when the {Meaning} are outside this, such as 30 or 1:.");

        public Option<string> Critical { get; } = new($"--{Name}-critical") { HelpName = "RANGE" };
    }
}
