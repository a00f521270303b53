using SnmpJukebox.Core;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Mibs.Playback;
using SnmpJukebox.Mibs.Standard;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Objects;

namespace SnmpJukebox.Mibs;

/// <summary>Every object that the agent serves.</summary>
public static class JukeboxMib
{
    /// <param name="description">For sysDescr.</param>
    public static MibContext CreateContext(Jukebox jukebox, int zone, string description, SnmpCounters counters, TimeProvider time)
    {
        var mib = new Mib();
        SystemGroup.Declare(
            mib,
            description,
            PlaybackModule.Root,
            [(SnmpGroup.Module, "SNMPv2-MIB"), (PlaybackModule.Root, "AUDIO-PLAYBACK-CONTROL-MIB")],
            time);
        SnmpGroup.Declare(mib, counters);
        PlaybackModule.Declare(mib);

        // The writer prepares each view, so that a reader only picks it up.
        View view;
        using (jukebox.Begin(zone))
        {
            view = new View(jukebox.State, zone, null);
            jukebox.Changed += state => Volatile.Write(ref view, new View(state, zone, view));
        }

        return mib.Build(() => Volatile.Read(ref view), requester => new Edit(jukebox.Begin(zone), requester));
    }
}
