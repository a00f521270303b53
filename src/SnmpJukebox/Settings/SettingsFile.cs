using SnmpJukebox.Core.Backups;
using SnmpJukebox.Core.Plays;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Remote;
using SnmpJukebox.Settings.Toml;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

internal static class SettingsFile
{
    /// <param name="needsMusic">False where the file's music folders will not be used, and so need not be there.</param>
    /// <param name="runningZones">At a reload, the zones that the agent has.</param>
    /// <exception cref="CommandException">It lists every error, with its line.</exception>
    public static ServeSettings Read(string path, bool needsMusic, IReadOnlyList<ZoneSettings>? runningZones = null) =>
        Parse(path, file => Read(file, needsMusic, runningZones));

    /// <summary>Only the zones and the schedule, so the folders, secrets and hosts that the rest names need not exist.</summary>
    public static ServeSettings ReadSchedule(string path) => Parse(path, file =>
    {
        file.PassOver(TopLevelKeys());
        return ReadZonesAndSchedule(file, runningZones: null);
    });

    /// <summary>Only the zones, the credentials and the listeners: what a remote control needs to get in.</summary>
    public static KnownAgent ReadAccess(string path)
    {
        var settings = Parse(path, ReadAccess);
        return new KnownAgent(settings.Listen, [.. settings.Grants.Select(each => each.Grant)], [.. settings.Zones.Select(zone => zone.Name)]);
    }

    private static ServeSettings ReadAccess(Section file)
    {
        file.PassOver(TopLevelKeys());
        var defaults = new ServeSettings();
        var zones = ZoneSections.Read(file) is [_, ..] given ? given : defaults.Zones;
        var listen = file.Table("snmp", snmp =>
        {
            snmp.PassOverRest();
            return snmp.List("listen", Values.Endpoint);
        });
        return defaults with { Zones = zones, Grants = new CredentialSections(file, zones).Grants, Listen = listen ?? defaults.Listen };
    }

    /// <summary>Only the state folder, so that a machine can be restored before the rest that the file names is there.</summary>
    public static string ReadState(string path) => Parse(path, file =>
    {
        file.PassOver(TopLevelKeys());
        var defaults = new ServeSettings();
        return defaults with { State = file.Value("state", file.Resolve) ?? defaults.State };
    }).State;

    /// <summary>Only the music folders and how they are scanned.</summary>
    public static ServeSettings ReadLibrary(string path, bool needsMusic) => Parse(path, file =>
    {
        file.PassOver(TopLevelKeys());
        return new ServeSettings { Music = ReadMusic(file, needsMusic), Library = file.Table("library", LibrarySettings.Read) };
    });

    private static string[] ReadMusic(Section file, bool needsMusic) =>
        file.List("music", path => needsMusic ? MusicFolders.CheckOne(file.Resolve(path)) : path) ?? [];

    // Reading an empty file asks for each of them.
    private static IReadOnlyCollection<string> TopLevelKeys()
    {
        var empty = new Section(new TomlNode(1, null), "", new Problems(""));
        Read(empty, needsMusic: false, runningZones: null);
        return empty.KnownKeys;
    }

    private static ServeSettings Parse(string path, Func<Section, ServeSettings> read)
    {
        var text = ReadText(path);
        var problems = new Problems(path, text);
        foreach (var (number, _) in text.Split('\n').Index().Where(line => line.Item.Contains('\uFFFD') && !line.Item.TrimStart().StartsWith('#')))
        {
            problems.Add(number + 1, "this is not UTF-8 or UTF-16; save the file as UTF-8");
        }

        problems.EndSyntax();
        var root = TomlNode.Parse(text, problems);
        problems.EndSyntax();
        var settings = new Section(root, Path.GetDirectoryName(Path.GetFullPath(path)) ?? "", problems).Read(read);
        return problems.Errors is [_, ..] errors ? throw CommandException.Usage(errors) : settings with { Warnings = problems.Warnings };
    }

    private static string ReadText(string path)
    {
        try
        {
            return TextFile.Read(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw CommandException.Usage(Path.Exists(path)
                ? $"The settings file {path} cannot be read ({exception.Message.TrimEnd('.')})."
                : $"The settings file {path} does not exist; `snmpjukebox config init` writes one.");
        }
    }

    private static ServeSettings ReadZonesAndSchedule(Section file, IReadOnlyList<ZoneSettings>? runningZones)
    {
        var settings = file.Table("system", system => new ServeSettings
        {
            System = (system.Text("name"), system.Text("location"), system.Text("contact")),
            Schedule = Schedule.Empty with { TimeZone = system.Value("time_zone", TimeZones.Parse) ?? TimeZoneInfo.Local },
        });
        var zones = ZoneSections.Read(file) is [_, ..] given ? given : settings.Zones;
        var rows = new ScheduleSections(file, settings.Schedule.TimeZone, zones, runningZones);
        return settings with { Zones = zones, Schedule = rows.Schedule, ScheduleLines = rows.Lines };
    }

    private static ServeSettings Read(Section file, bool needsMusic, IReadOnlyList<ZoneSettings>? runningZones)
    {
        var defaults = ReadZonesAndSchedule(file, runningZones);
        var zones = defaults.Zones;
        var credentials = new CredentialSections(file, zones);
        var settings = defaults with
        {
            Music = ReadMusic(file, needsMusic),
            State = file.Value("state", file.Resolve) ?? defaults.State,
            Library = file.Table("library", LibrarySettings.Read),
            Stations = StationSections.Read(file),
            Grants = credentials.Grants,
            Targets = file.Tables("notify", credentials.ReadTarget),
            Announcing = file.Table("announcements", AnnouncementsSection.Read),
            KeepDays = file.Table("report", report => report.Number("keep_days", 1, Retention.MostDays)) ?? defaults.KeepDays,
            DailyBackupCount = file.Table("backup", backup => backup.Number("keep", 0, DailyBackups.MostCount)) ?? defaults.DailyBackupCount,
            Web = file.Table("web", web => WebSettings.Read(web, zones)),
            Controllers = ControllerSections.Read(file, runningZones ?? zones),
        };
        return file.Table("snmp", snmp => settings with
        {
            Listen = snmp.List("listen", Values.Endpoint) ?? defaults.Listen,
            AgentXMaster = snmp.Value("agentx", text => Values.AgentXMaster(text, snmp.Resolve)),
            ServesHostMibs = snmp.Flag("host_mibs") ?? defaults.ServesHostMibs,
            AgentXNamesContext = snmp.Flag("agentx_name_context") ?? false,
            BulkReplySize = snmp.Number("bulk_reply_size", 484, SnmpEngine.MaxMessageSize) ?? defaults.BulkReplySize,
        });
    }
}
