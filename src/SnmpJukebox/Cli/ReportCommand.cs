using System.CommandLine;
using SnmpJukebox.Core.Reporting;
using SnmpJukebox.Core.Storage;
using SnmpJukebox.Settings;
using SnmpJukebox.Terminal;
using static SnmpJukebox.Terminal.Options;

namespace SnmpJukebox.Cli;

/// <summary>Reads the play log from the state folder, so it needs no running agent.</summary>
internal sealed class ReportCommand : Command
{
    private readonly Option<string> _state = Text("--state", "DIR", "The agent's state folder. Default: as for serve.");
    private readonly Option<string> _config = Text("--config", "FILE", "The agent's settings file, which names that folder.");
    private readonly Option<string> _from = Text("--from", "DATE", "The first day: 2027-03-01, 2027-03, today or yesterday.");
    private readonly Option<string> _to = Text("--to", "DATE", "The last day, which is included.");
    private readonly Option<string> _zone = Text("--zone", "NAME", "Only this zone.");
    private readonly Option<string> _by = Text("--by", "song", "Add up the plays of each song and announcement.");
    private readonly Option<bool> _csv = Flag("--csv", "Print every column, for a spreadsheet.");
    private readonly Option<bool> _json = Flag("--json", "Print every column, as JSON.");

    public ReportCommand()
        : base("report", "List the songs and announcements that have played.")
    {
        Array.ForEach<Option>([_state, _config, _from, _to, _zone, _by, _csv, _json], Add);
        SetAction(Run);
    }

    private static string FindDatabase(string folder)
    {
        if (folder == "")
        {
            throw CommandException.Usage("There is no folder for the database; name one with --state.");
        }

        var path = StateFolder.DatabaseIn(Path.GetFullPath(folder));
        return File.Exists(path)
            ? path
            : throw CommandException.Failed($"{path} does not exist, or you may not see it; name the agent's folder with --state or --config.");
    }

    private static TimeZoneInfo StoredTimeZone(PlayLogReader reader)
    {
        if (reader.ReadTimeZone() is not [_, ..] id)
        {
            return TimeZoneInfo.Local;
        }

        return TimeZoneInfo.TryFindSystemTimeZoneById(id, out var timeZone)
            ? timeZone
            : throw CommandException.Failed($"This machine does not know the agent's time zone, {id}; install or update tzdata.");
    }

    private static string CheckZone(string name, PlayLogReader reader, ServeSettings? file)
    {
        List<string> inFile = [.. file?.Zones.Select(zone => zone.Name) ?? []];
        if (inFile.Contains(name, StringComparer.OrdinalIgnoreCase) || reader.KnowsZone(name))
        {
            return name;
        }

        var known = inFile.Union(reader.ReadZones()).DefaultIfEmpty("none yet");
        throw CommandException.Usage($"The log has no zone \"{name}\". It has: {string.Join(", ", known)}.");
    }

    private static Report WithSafeText(Report report)
    {
        return report with { Pages = report.Pages.Select(page => page.Select(Safe).ToList()) };

        static object?[] Safe(object?[] row) => Array.ConvertAll(row, cell => cell is string text ? SafeText.Of(text) : cell);
    }

    private static void Print(IEnumerable<ReadOnlyMemory<byte>> pieces)
    {
        using var output = Console.OpenStandardOutput();
        foreach (var piece in pieces)
        {
            output.Write(piece.Span);
        }
    }

    private void Run(ParseResult parsed)
    {
        if (parsed.GetValue(_csv) && parsed.GetValue(_json))
        {
            throw CommandException.Usage("Give --csv or --json, not both.");
        }

        var config = StateOptions.ConfigPath(parsed.GetValue(_config), parsed.GetValue(_state));
        var file = config is { } path ? SettingsFile.Read(path, needsMusic: false) : null;
        using var reader = new PlayLogReader(FindDatabase(parsed.GetValue(_state) ?? (file ?? new ServeSettings()).State));
        var query = Parse(parsed, file?.Schedule.TimeZone ?? StoredTimeZone(reader));
        if (parsed.GetValue(_zone) is { } zone)
        {
            query = query with { Zones = [CheckZone(zone.Trim(), reader, file)] };
        }

        var report = reader.Read(query);
        if (parsed.GetValue(_json))
        {
            Print(JsonReport.Pieces(report));
        }
        else if (parsed.GetValue(_csv))
        {
            Print(CsvReport.Pieces(Console.IsOutputRedirected ? report : WithSafeText(report)));
        }
        else
        {
            ReportTable.Print(report, query.IsBySong ? ReportTable.SongColumns : ReportTable.PlayColumns);
        }
    }

    private ReportQuery Parse(ParseResult parsed, TimeZoneInfo timeZone)
    {
        try
        {
            var now = TimeProvider.System.GetUtcNow().UtcDateTime;
            return ReportQuery.Parse(parsed.GetValue(_from), parsed.GetValue(_to), parsed.GetValue(_by), timeZone, now);
        }
        catch (FormatException exception)
        {
            throw CommandException.Usage(exception.Message);
        }
    }
}
