using SnmpJukebox.Core;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Snmp.Smi;
using static SnmpJukebox.Mibs.Binding.Syntaxes;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbZoneTable. It has what a monitor wants of every zone, so that one walk in one context will do.</summary>
internal static class ZoneTable
{
    public const uint Name = 2;

    public static void Declare(Mib mib, Oid entry) => mib.Table(entry, view => view.Zones, row => row.Index)
        .Column(Name, Text, row => row.Zone.Name)
        .Column(3, Text, row => row.Status.Output)
        .Column(4, Syntax.Enumeration<PlayState>(), row => (int)row.Zone.State)
        .Column(5, Syntax.Enumeration<Health>(), row => (int)row.Status.Health.Health)
        .Column(6, Text, row => row.Status.Health.Text)
        .Column(7, Number, row => (uint)row.Status.Silence.TotalSeconds)
        .Column(8, Number, row => row.Zone.Queue.Entries.Count)
        .Column(9, Syntax.Unsigned32(0, 100), row => row.Zone.Tone.Volume)
        .Column(10, Syntax.Counter32, row => row.Status.SongsPlayed)
        .Column(11, Syntax.Counter32, row => row.Status.Failures)
        .Column(12, Syntax.Counter32, row => row.Status.Underruns);
}
