using SnmpJukebox.Mibs.Binding;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbZoneTable. It has what a monitor wants of every zone, so that one walk in one context will do.</summary>
internal static class ZoneTable
{
    public static void Declare(Mib mib) => mib.Table(Jb.ZoneTable, view => view.Zones, row => row.Index)
        .Column(Jb.ZoneName, row => row.Zone.Name)
        .Column(Jb.ZoneOutput, row => row.Status.Output)
        .Column(Jb.ZoneState, row => row.Zone.State)
        .Column(Jb.ZoneHealth, row => row.Status.Health.Health)
        .Column(Jb.ZoneHealthText, row => row.Status.Health.Text)
        .Column(Jb.ZoneSilenceSeconds, row => (uint)row.Status.Silence.TotalSeconds)
        .Column(Jb.ZoneQueueLength, row => row.Zone.Queue.Entries.Count)
        .Column(Jb.ZoneVolume, row => row.Zone.Tone.Volume)
        .Column(Jb.ZoneSongsPlayed, row => row.Status.SongsPlayed)
        .Column(Jb.ZoneFailures, row => row.Status.Failures)
        .Column(Jb.ZoneUnderruns, row => row.Status.Underruns)
        .Column(Jb.ZoneAnnouncementsNotHeard, row => row.Zone.AnnouncementsNotHeard)
        .Column(Jb.ZoneGroups, row => string.Join(',', row.Zone.Setup.Groups))
        .Column(Jb.ZoneUnplannedSilenceSeconds, row => (uint)row.Status.UnplannedSilenceIn(row.Zone).TotalSeconds)
        .Column(Jb.ZoneCurrentSlot, row => row.Zone.Standing?.SlotName ?? "")
        .Column(Jb.ZoneClosed, row => row.Zone.IsClosed)
        .Column(Jb.ZoneTimersMissed, row => row.Zone.TimersMissed)
        .Column(Jb.ZoneOnFallback, row => row.Zone.Tuning is { IsOnFallback: true });
}
