using System.Net.Sockets;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Storage;
using SnmpJukebox.MibObjects;
using SnmpJukebox.Remote;
using SnmpJukebox.Remote.Announcing;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Settings;
using SnmpJukebox.Snmp.Managing;
using SnmpJukebox.Terminal;
using AnnouncementRequest = SnmpJukebox.Remote.Client.AnnouncementRequest;

namespace SnmpJukebox.Doctor;

/// <summary>The agent that runs with the settings being checked. It has the ports and the cards, so it is asked about them.</summary>
internal sealed class RunningAgent
{
    private const int Retries = 2;
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(1);

    private readonly KnownAgent _known;
    private readonly string _state;
    private readonly bool _holdsState;
    private readonly bool _answers;

    private RunningAgent(ServeSettings settings)
    {
        var grants = settings.Grants.Select(each => each.Grant);
        _known = new KnownAgent(settings.Listen, [.. grants], [.. settings.Zones.Select(zone => zone.Name)]);
        _state = settings.State;
        _holdsState = StateFolder.IsInUse(_state);

        // Nobody is behind a free port, and asking would only cost a time-out.
        var mayListen = _known.LocalEndpoint is { } endpoint && PortChecks.TryBind(endpoint) != SocketError.Success;
        _answers = mayListen && _known.Zones.Any(Answers);
    }

    public bool CanBeAsked => _answers;

    /// <summary>Null if none runs.</summary>
    public static RunningAgent? Find(ServeSettings settings)
    {
        var agent = new RunningAgent(settings);
        return agent._holdsState || agent._answers ? agent : null;
    }

    /// <summary>The service may fail for a cause that only its unit's limits bring about, so systemd is asked.</summary>
    public static Finding DescribeAbsence(string? config)
    {
        var isInstalled = OperatingSystem.IsLinux() && config == KnownAgent.InstalledPath;
        var service = isInstalled ? SystemTool.Ask("systemctl", "is-active", "snmpjukebox") : null;
        return service switch
        {
            "failed" or "activating" => Finding.Mend("agent", "The service has not started; `sudo journalctl -u snmpjukebox` says why."),
            "inactive" => Finding.Note("agent", "The service is stopped; `sudo systemctl start snmpjukebox` starts it."),
            _ => Finding.Ok("agent", "None runs with these settings."),
        };
    }

    public Finding Describe() => (_answers, _holdsState, _known.LocalEndpoint) switch
    {
        (true, true, var endpoint) => Finding.Ok("agent", $"It runs, and answers at {endpoint}."),
        (true, false, var endpoint) => Finding.Note("agent", $"One answers at {endpoint}, but is not seen to use {_state}."),
        (false, _, null) => Finding.Note("agent", "It runs, but has no listener of its own at which to ask it about its zones."),
        (false, _, var endpoint) => Finding.Mend(
            "agent", $"It runs, but does not answer at {endpoint} to these credentials; restart it if the settings have changed."),
    };

    public Finding HealthOf(string zone)
    {
        try
        {
            using var agent = Connect(zone, willChange: false);
            var health = agent.Read(Jb.Health, Jb.HealthText);
            var grade = (JbHealth?)health.Number(Jb.Health) == JbHealth.Ok ? Grade.Ok : Grade.Mend;
            return new Finding(grade, "zone", $"{zone}: {health.Text(Jb.HealthText)}");
        }
        catch (SnmpException fault)
        {
            return Finding.Mend("zone", $"{zone}: The agent does not tell of it ({fault.Message}); restart it if the zone is new.");
        }
    }

    public Finding Chime(string zone)
    {
        using var agent = Connect(zone, willChange: true);
        var receipt = new Sender(agent, new AnnouncementRequest { Message = BuiltInMessages.Chime }).Send(waits: true);
        var sentence = receipt.Error is { } error
            ? $"{zone}: {error}"
            : $"Announcement {receipt.Id}, through the agent: {string.Join(", ", receipt.Deliveries)}.";
        return new Finding(receipt.WasHeard ? Grade.Ok : Grade.Mend, "sound", sentence);
    }

    private bool Answers(string zone)
    {
        try
        {
            using var agent = Connect(zone, willChange: false);
            return agent.Read(Jb.Health).Has(Jb.Health);
        }
        catch (SnmpException)
        {
            return false;
        }
    }

    private RemoteAgent Connect(string zone, bool willChange)
    {
        var endpoint = _known.LocalEndpoint!;
        var credential = _known.GrantFor(endpoint, zone, willChange)?.Credential
            ?? throw CommandException.Usage("The settings have no credentials with which to ask the agent.");
        var context = zone == _known.Zones[0] ? "" : zone;
        return new RemoteAgent(endpoint, context, name => new SnmpManager(endpoint, credential, name, Timeout, Retries));
    }
}
