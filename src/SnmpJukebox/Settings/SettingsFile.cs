using SnmpJukebox.Core.Plays;
using SnmpJukebox.Settings.Toml;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

internal static class SettingsFile
{
    /// <param name="needsMusic">False where the file's music folders will not be used, and so need not be there.</param>
    /// <exception cref="CommandException">It lists every error, with its line.</exception>
    public static ServeSettings Read(string path, bool needsMusic)
    {
        var problems = new Problems(path);
        var text = ReadText(path);
        foreach (var (number, _) in text.Split('\n').Index().Where(line => line.Item.Contains('\uFFFD') && !line.Item.TrimStart().StartsWith('#')))
        {
            problems.Add(number + 1, "this is not UTF-8 or UTF-16; save the file as UTF-8");
        }

        problems.EndSyntax();
        var root = TomlNode.Parse(text, problems);
        problems.EndSyntax();
        var settings = new Section(root, Path.GetDirectoryName(Path.GetFullPath(path)) ?? "", problems).Read(file => Read(file, needsMusic));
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

    private static ServeSettings Read(Section file, bool needsMusic)
    {
        var defaults = new ServeSettings();
        var zones = ZoneSections.Read(file) is [_, ..] given ? given : defaults.Zones;
        var credentials = new CredentialSections(file, zones);
        var settings = defaults with
        {
            Music = file.List("music", path => needsMusic ? MusicFolders.CheckOne(file.Resolve(path)) : path) ?? [],
            State = file.Value("state", file.Resolve) ?? defaults.State,
            System = file.Table("system", system => (system.Text("name"), system.Text("location"), system.Text("contact"))),
            LegacyText = file.Table("library", library => library.Value("legacy_encoding", Values.LegacyEncoding)) ?? defaults.LegacyText,
            Grants = credentials.Grants,
            Targets = file.Tables("notify", credentials.ReadTarget),
            Zones = zones,
            Announcing = file.Table("announcements", AnnouncementsSection.Read),
            KeepDays = file.Table("report", report => report.Number("keep_days", 1, Retention.MostDays)) ?? defaults.KeepDays,
            Web = file.Table("web", web => WebSettings.Read(web, zones)),
        };
        return file.Table("snmp", snmp => settings with
        {
            Listen = snmp.List("listen", Values.Endpoint) ?? defaults.Listen,
            AgentXMaster = snmp.Value("agentx", text => Values.AgentXMaster(text, snmp.Resolve)),
            BulkReplySize = snmp.Number("bulk_reply_size", 484, SnmpEngine.MaxMessageSize) ?? defaults.BulkReplySize,
        });
    }
}
