using System.Net;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Backups;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Plays;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Remote;
using SnmpJukebox.Snmp;
using SnmpJukebox.Snmp.Notifying;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Settings;

/// <param name="Output">Null if none was chosen.</param>
internal sealed record ZoneSettings(string Name, OutputSpec? Output = null, int SampleRate = ZoneSettings.DefaultSampleRate)
{
    public const int DefaultSampleRate = 44_100;

    public ZoneSetup Setup { get; init; } = new();

    /// <summary>Its name, and then its groups.</summary>
    public IReadOnlyList<string> Names => [Name, .. Setup.Groups];
}

/// <param name="Options">How net-snmp's tools are given this credential, up to a community's secret.</param>
/// <param name="Secret">Null for a user.</param>
internal sealed record GrantSettings(Grant Grant, string Options, string? Secret = null, bool IsDefault = false)
{
    public static GrantSettings ForCommunity(string secret, Principal principal) => new(new Grant(CredentialValues.CommunityOf(secret), principal with { IsShared = true }), "-v2c -c", secret);
}

/// <summary>What `serve` runs with. Each value starts as its default, then the file has its say, then the flags.</summary>
internal sealed record ServeSettings
{
    public IReadOnlyList<string> Music { get; init; } = [];

    public string State { get; init; } = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify) is [_, ..] data
        ? Path.Join(data, "snmpjukebox")
        : "";

    public (string? Name, string? Location, string? Contact) System { get; init; }

    public LibrarySettings Library { get; init; } = new();

    public IReadOnlyList<SnmpEndpoint> Listen { get; init; } = [new(new IPEndPoint(IPAddress.Loopback, 1161))];

    public EndPoint? AgentXMaster { get; init; }

    public bool ServesHostMibs { get; init; } = true;

    public bool AgentXNamesContext { get; init; }

    public int BulkReplySize { get; init; } = SnmpAgent.DefaultBulkReplySize;

    public IReadOnlyList<GrantSettings> Grants { get; init; } = [];

    public IReadOnlyList<NotificationTarget> Targets { get; init; } = [];

    public IReadOnlyList<ZoneSettings> Zones { get; init; } = [new("default")];

    public IEnumerable<string> NamedCards =>
        Zones.Select(zone => zone.Output is { Kind: OutputKind.Device } card ? card.Target : null).OfType<string>();

    /// <summary>The file's slots and timers, and the time zone.</summary>
    public Schedule Schedule { get; init; } = Schedule.Empty with { TimeZone = TimeZoneInfo.Local };

    /// <summary>The line of the file on which each of those rows says what it plays.</summary>
    public IReadOnlyDictionary<ScheduleRow, int> ScheduleLines { get; init; } = new Dictionary<ScheduleRow, int>();

    public IReadOnlyList<StationSettings> Stations { get; init; } = [];

    public AnnouncingOptions Announcing { get; init; } = new();

    /// <summary>How long the play log keeps a row.</summary>
    public int KeepDays { get; init; } = Retention.DefaultDays;

    public int DailyBackupCount { get; init; } = DailyBackups.DefaultCount;

    public WebSettings Web { get; init; } = new();

    public IReadOnlyList<string> Warnings { get; init; } = [];
}
