using System.Net.Sockets;
using System.Runtime.InteropServices;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Core;
using SnmpJukebox.Mibs;
using SnmpJukebox.Mibs.Standard;
using SnmpJukebox.Settings;
using SnmpJukebox.Snmp.Transport;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Serving;

/// <summary>The running agent: the jukebox, its MIB and its listeners, wired together.</summary>
internal sealed class Server : IDisposable
{
    private readonly JukeboxAgent _snmp;
    private readonly WebPage? _web;
    private readonly LateListeners _late;
    private readonly ILogger _log;
    private ServeSettings _inForce;

    public Server(ServeSettings settings, ILogger log)
    {
        Settings = settings;
        _inForce = settings;
        _log = log;
        _late = new LateListeners(log);
        Jukebox = new Jukebox(OptionsOf(settings), TimeProvider.System, log);
        var identity = new SystemIdentity(Description, settings.System.Name, settings.System.Location, settings.System.Contact);
        _snmp = new JukeboxAgent(Jukebox, identity, HostFoldersOf(settings), TimeProvider.System, log);
        try
        {
            if (_snmp.Engine.Boots == int.MaxValue)
            {
                log.BootsNotStored();
            }

            // Listening comes first: an agent that cannot start must not have emptied an output file.
            Apply(settings);
            Endpoints = [.. settings.Listen.Select(ListenNowOrLater)];
            if (settings.AgentXMaster is { } master)
            {
                _snmp.Agent.NamesContextToMaster = settings.AgentXNamesContext;
                _snmp.Agent.ServeThrough(master, Description, JukeboxAgent.Subtrees);
            }

            if (settings.Web.Listen is { } http)
            {
                _web = WebPage.Start(Jukebox, settings, http, Endpoints is [var first, ..] ? first : null, _late, log);
            }

            Jukebox.NetworkTrouble = () => _late.Trouble ?? _snmp.Agent.NetworkTrouble;
            _snmp.AnnounceStart();
            Jukebox.Scheduler.Start();
            settings.NamedCards.ToList().ForEach(SoundSystem.Reserve);
            foreach (var (number, zone) in settings.Zones.Index())
            {
                StartZone(zone, number);
            }

            Jukebox.StartScanning();
            Jukebox.Caretaker.Start(Jukebox.FirstScan);
        }
        catch (CommandException)
        {
            Dispose();
            throw;
        }
    }

    public static string Description { get; } =
        $"SnmpJukebox {typeof(Server).Assembly.GetName().Version?.ToString(3)} on {RuntimeInformation.RuntimeIdentifier}";

    /// <summary>As they were at the start.</summary>
    public ServeSettings Settings { get; }

    public Jukebox Jukebox { get; }

    public string EngineId => Convert.ToHexStringLower(_snmp.Engine.Id);

    /// <summary>One that had to wait for the network is as the settings have it.</summary>
    public IReadOnlyList<SnmpEndpoint> Endpoints { get; }

    public string? WebUrl => _web?.Url;

    /// <summary>A sentence on a listener that waits for the network, if one does.</summary>
    public string? ListenerTrouble => _late.Trouble;

    /// <summary>Takes the credentials, targets, stations and schedule from the file again. A bad file leaves the old ones in force.</summary>
    public void Reload(ServeFlags flags)
    {
        try
        {
            // Whether the default communities are safe depends on where the agent really listens.
            var asRunning = flags with
            {
                Listen = [.. Settings.Listen.Select(endpoint => $"{endpoint}")],
                Http = Settings.Web.Listen?.ToString() ?? "off",
            };
            var settings = asRunning.Load(needsMusic: false, Settings.Zones);
            if (settings.Grants is [{ IsDefault: true }, ..] && !_inForce.Grants[0].IsDefault)
            {
                throw CommandException.Usage("The file has no credentials any more, and a reload does not bring the default communities back.");
            }

            if (_web is not null && !settings.Web.HasCredentials && _inForce.Web.HasCredentials)
            {
                throw CommandException.Usage("The file has no web accounts or tokens any more, and a reload does not open the page to everyone.");
            }

            Apply(settings);
            _web?.Apply(settings.Web);
            Jukebox.ReloadStations([.. settings.Stations.Select(station => station.Setup)]);
            Jukebox.ReloadSchedule(settings.Schedule);
            _log.Reloaded();
        }
        catch (CommandException exception)
        {
            exception.Sentences.ToList().ForEach(_log.BadSetting);
            _log.NotReloaded();
        }
    }

    public void Dispose()
    {
        _late.Dispose();
        _web?.Dispose();
        _snmp.Dispose();
        Jukebox.Dispose();
    }

    private static JukeboxOptions OptionsOf(ServeSettings settings) => new(settings.State, settings.Music, [.. settings.Zones.Select(zone => zone.Name)])
    {
        LegacyText = settings.Library.LegacyText,
        ExcludePatterns = settings.Library.ExcludePatterns,
        KeepDays = settings.KeepDays,
        DailyBackupCount = settings.DailyBackupCount,
        Announcing = settings.Announcing,
        Schedule = settings.Schedule,
        Stations = [.. settings.Stations.Select(station => station.Setup)],
        ZoneSetups = settings.Zones.ToDictionary(zone => zone.Name, zone => zone.Setup),
    };

    // A subagent leaves the host to its master.
    private static string[]? HostFoldersOf(ServeSettings settings) =>
        settings.ServesHostMibs && settings.AgentXMaster is null ? [settings.State, .. settings.Music] : null;

    private void Apply(ServeSettings settings)
    {
        settings.Warnings.ToList().ForEach(_log.WeakSetting);
        _snmp.Agent.SetGrants([.. settings.Grants.Select(each => each.Grant)]);
        _snmp.Agent.SetTargets(settings.Targets);
        _inForce = settings;
    }

    private void StartZone(ZoneSettings zone, int number)
    {
        var spec = zone.Output ?? new OutputSpec(OutputKind.Device);
        var output = spec.Create(zone.SampleRate);
        try
        {
            // A card that was asked for may come later, so the player waits for it.
            if (zone.Output?.Kind != OutputKind.Device)
            {
                output.Open();
            }
        }
        catch (OutputException exception) when (zone.Output is null)
        {
            _log.NoSoundCard(exception.Message);
            output = new AwaitedCard((DeviceOutput)output, zone.SampleRate, exception.Message);
        }
        catch (OutputException exception) when (Settings.Zones.Count == 1)
        {
            throw CommandException.Failed($"The output {exception.Message}; choose another with --output.");
        }
        catch (OutputException)
        {
            // The other zones must play. This one's player reports the fault and keeps trying.
        }

        Jukebox.StartPlaying(number, output, spec, zone.SampleRate);
    }

    private SnmpEndpoint ListenNowOrLater(SnmpEndpoint endpoint)
    {
        var bound = endpoint;
        _late.ListenNowOrLater($"The listener on {endpoint}", endpoint.Address, address => bound = Listen(endpoint with { Address = address }));
        return bound;
    }

    private SnmpEndpoint Listen(SnmpEndpoint endpoint)
    {
        try
        {
            return _snmp.Agent.Listen(endpoint, Settings.BulkReplySize);
        }
        catch (SocketException exception)
        {
            throw CommandException.Failed(exception.SocketErrorCode switch
            {
                SocketError.AddressAlreadyInUse => $"{endpoint} is in use by another program; stop that, or choose another port with --listen.",
                SocketError.AccessDenied => $"There is no permission to listen on {endpoint}; choose a port above 1023, or grant CAP_NET_BIND_SERVICE.",
                SocketError.AddressNotAvailable => $"{endpoint} is not an address of this machine; choose another with --listen.",
                _ => $"{endpoint} cannot be listened on ({exception.Message}); choose another with --listen.",
            });
        }
    }
}
