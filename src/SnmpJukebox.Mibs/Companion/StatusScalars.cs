using SnmpJukebox.Core.Commands;
using SnmpJukebox.Mibs.Binding;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbStatus: health, levels, counters and the scanner.</summary>
internal static class StatusScalars
{
    public static void Declare(Mib mib)
    {
        mib.Scalar(Jb.Health, view => view.Status.Health.Health);
        mib.Scalar(Jb.HealthText, view => view.Status.Health.Text);
        mib.Scalar(Jb.OnFallback, view => view.Zone.Tuning is { IsOnFallback: true });
        mib.Scalar(Jb.LevelLeft, view => view.Status.Level(isRight: false));
        mib.Scalar(Jb.LevelRight, view => view.Status.Level(isRight: true));
        mib.Scalar(Jb.SilenceSeconds, view => (uint)view.Status.Silence.TotalSeconds);
        mib.Scalar(Jb.SongsPlayed, view => view.Status.SongsPlayed);
        mib.Scalar(Jb.PlaybackFailures, view => view.Status.Failures);
        mib.Scalar(Jb.Underruns, view => view.Status.Underruns);
        mib.Scalar(Jb.LastError, view => view.Status.LastError);
        mib.Scalar(Jb.LastRefusal, view => view.Status.LastRefusal);
        mib.Scalar(Jb.PlayLogRows, view => view.PlayLogRows);
        mib.Scalar(Jb.SongCount, view => view.State.Catalogue.Songs.Count);
        mib.Scalar(Jb.LibrarySeconds, view => Units.Seconds(view.State.Catalogue.Duration));
        mib.Scalar(Jb.ScanState, view => view.Scan.IsScanning ? JbScanState.Scanning : JbScanState.Idle);
        mib.Scalar(Jb.ScanSkipped, view => view.Scan.Skipped);
        mib.Scalar(Jb.ScanPercent, view => view.Scan.Percent);
        mib.Scalar(Jb.SongsUnmeasured, view => view.SongsUnmeasured);
        mib.RepeatableAction(Jb.Rescan, (edit, value) => (JbRescan)value == JbRescan.Start ? edit.Rescan() : Refusal.None);
    }
}
