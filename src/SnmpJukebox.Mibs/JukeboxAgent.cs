using Microsoft.Extensions.Logging;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Mibs.Companion;
using SnmpJukebox.Mibs.Playback;
using SnmpJukebox.Mibs.Standard;
using SnmpJukebox.Snmp;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs;

/// <summary>The jukebox as an SNMP agent: every object, in one context for each zone, and every notification.</summary>
public sealed class JukeboxAgent : IDisposable
{
    private readonly MibContext[] _contexts;

    public JukeboxAgent(Jukebox jukebox, SystemIdentity identity, TimeProvider time, ILogger logger)
    {
        Engine = EngineGroup.Boot(jukebox, time);
        var mib = new Mib();
        SystemGroup.Declare(mib, identity, Engine, PlaybackModule.Root, [.. SnmpGroup.Modules, (PlaybackModule.Root, "AUDIO-PLAYBACK-CONTROL-MIB"), (CompanionModule.Root, "SNMP-JUKEBOX-MIB")]);
        SnmpGroup.Declare(mib);
        EngineGroup.Declare(mib, Engine);
        PlaybackModule.Declare(mib);
        CompanionModule.Declare(mib);

        // The writer prepares the views, so that a reader only picks one up.
        View[] views;
        using (jukebox.Begin(0, Actor.Jukebox))
        {
            views = View.OfEachZone(jukebox, jukebox.State, null);
            jukebox.Changed += state => Volatile.Write(ref views, View.OfEachZone(jukebox, state, views[0]));
        }

        _contexts = [.. jukebox.State.Zones.Select((zone, number) =>
            mib.Build(zone.Name, () => Volatile.Read(ref views)[number], requester => new Edit(jukebox, number, requester)))];
        Agent = new SnmpAgent(Engine, _contexts, logger);
        jukebox.Happened += new Notifier(jukebox, (zone, type, instances) => Agent.Notify(type, _contexts[zone], instances), time).Notify;
        Agent.AuthenticationFailed += () =>
        {
            if (SnmpGroup.AreAuthenTrapsEnabled(jukebox.State))
            {
                Agent.Notify(SnmpGroup.AuthenticationFailure, _contexts[0]);
            }
        };
    }

    /// <summary>What a master agent is offered. It serves the standard groups itself.</summary>
    public static IReadOnlyList<Oid> Subtrees { get; } = [PlaybackModule.Root, CompanionModule.Root];

    /// <summary>By the names that a target chooses them with.</summary>
    public static IReadOnlyDictionary<string, Oid> Notifications { get; } = new Dictionary<string, Oid>(Enum.GetValues<Happening>().ToDictionary(each => $"jb{each}", Notifier.OidOf))
    {
        ["coldStart"] = SnmpGroup.ColdStart,
        ["authenticationFailure"] = SnmpGroup.AuthenticationFailure,
    };

    public SnmpEngine Engine { get; }

    public SnmpAgent Agent { get; }

    public void AnnounceStart() => Agent.Notify(SnmpGroup.ColdStart, _contexts[0]);

    public void Dispose() => Agent.Dispose();
}
