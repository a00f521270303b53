using Microsoft.Extensions.Logging;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Host;
using SnmpJukebox.Mibs.AudioControl;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Mibs.Companion;
using SnmpJukebox.Mibs.Standard;
using SnmpJukebox.Snmp;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs;

/// <summary>The jukebox as an SNMP agent: every object, in one context for each zone, and every notification.</summary>
public sealed class JukeboxAgent : IDisposable
{
    private readonly Jukebox _jukebox;
    private readonly MibContext[] _contexts;
    private readonly HostMonitor? _host;

    // By zone. The writer prepares them, so that a reader only picks one up.
    private volatile View[] _views;

    public JukeboxAgent(Jukebox jukebox, SystemIdentity identity, TimeProvider time, ILogger logger)
        : this(jukebox, identity, hostFolders: null, time, logger)
    {
    }

    /// <param name="hostFolders">The folders whose disks are reported. With null, the agent says nothing of its host.</param>
    internal JukeboxAgent(Jukebox jukebox, SystemIdentity identity, IReadOnlyList<string>? hostFolders, TimeProvider time, ILogger logger)
    {
        _jukebox = jukebox;
        Engine = EngineGroup.Boot(jukebox, time);
        using (jukebox.Begin(0, Actor.Jukebox))
        {
            _views = View.OfEachZone(jukebox, jukebox.State, null);
            jukebox.Changed += state => _views = View.OfEachZone(jukebox, state, _views[0]);
        }

        _host = hostFolders is null ? null : new HostMonitor(hostFolders, () => Engine.UpTime, time, logger);
        _host?.Start();
        var mib = DeclareObjects(identity);
        _contexts = [.. jukebox.State.Zones.Select((zone, number) => ContextOf(mib, zone.Name, number))];
        Agent = new SnmpAgent(Engine, _contexts, logger);
        Agent.AuthenticationFailed += NotifyOfAuthenticationFailure;

        var notifier = new Notifier(jukebox, Notify, time);
        jukebox.Happened += notifier.Notify;
        jukebox.AnnouncementEnded += notifier.NotifyOfEnd;
        jukebox.TimerMissed += zone => notifier.Send(zone, Jb.TimerMissed);
    }

    /// <summary>What a master agent is offered. It serves the standard groups itself.</summary>
    public static IReadOnlyList<Oid> Subtrees { get; } = [Au.Module, Jb.Module];

    /// <summary>By the names that a target chooses them with.</summary>
    public static IReadOnlyDictionary<string, Oid> Notifications { get; } =
        new Dictionary<string, Oid>(Jb.Notifications.ToDictionary(each => each.Name, each => each.Oid))
        {
            ["coldStart"] = Snmpv2.ColdStart,
            ["authenticationFailure"] = Snmpv2.AuthenticationFailure,
        };

    /// <summary>What a principal that may announce can set, whatever its level.</summary>
    internal static IReadOnlyList<Oid> AnnouncingObjects { get; } = [Jb.Say.Oid, Jb.PlayMessage.Oid, Jb.AnnounceTable.Entry];

    public SnmpEngine Engine { get; }

    public SnmpAgent Agent { get; }

    /// <summary>A master agent is not told: its coldStart would say that the host has restarted.</summary>
    public void AnnounceStart() => Agent.NotifyTargets(Snmpv2.ColdStart);

    public void Dispose()
    {
        Agent.Dispose();
        _host?.Dispose();
    }

    private Mib DeclareObjects(SystemIdentity identity)
    {
        var mib = new Mib();
        (Oid, string)[] modules = [.. SnmpGroup.Modules, (Au.Module, Au.ModuleName), (Jb.Module, Jb.ModuleName)];
        if (_host is not null)
        {
            HostModules.Declare(mib, _host);
            modules = [.. modules, .. HostModules.All];
        }

        SystemGroup.Declare(mib, identity, Engine, modules);
        SnmpGroup.Declare(mib);
        EngineGroup.Declare(mib, Engine);
        AudioControlModule.Declare(mib);
        CompanionModule.Declare(mib);
        return mib;
    }

    private MibContext ContextOf(Mib mib, string name, int zone) =>
        mib.Builder.Build(name, () => _views[zone].With(_host?.Latest ?? HostSnapshot.Empty), requester => new Edit(_jukebox, zone, requester));

    private void Notify(int zone, Oid type, Oid[] instances, int[]? concerns) =>
        Agent.NotifyIn(type, _contexts[zone], instances, concerns?.Select(each => _contexts[each].Name).ToArray());

    private void NotifyOfAuthenticationFailure()
    {
        if (SnmpGroup.AreAuthenTrapsEnabled(_jukebox.State))
        {
            Agent.Notify(Snmpv2.AuthenticationFailure, _contexts[0]);
        }
    }
}
