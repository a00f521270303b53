using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Core;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Smi;
using static SnmpJukebox.Mibs.Binding.Syntaxes;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbStatus: health, levels, counters and the scanner.</summary>
internal static class StatusScalars
{
    public static void Declare(Mib mib, Oid root)
    {
        mib.Scalar(root.Append(1), Syntax.Enumeration<Health>(), view => (int)view.Status.Health.Health);
        mib.Scalar(root.Append(2), Text, view => view.Status.Health.Text);
        mib.Scalar(root.Append(3), Syntax.Integer32(LevelMeter.Floor, 0), view => view.Status.Level(isRight: false));
        mib.Scalar(root.Append(4), Syntax.Integer32(LevelMeter.Floor, 0), view => view.Status.Level(isRight: true));
        mib.Scalar(root.Append(5), Number, view => (uint)view.Status.Silence.TotalSeconds);
        mib.Scalar(root.Append(6), Syntax.Counter32, view => view.Status.SongsPlayed);
        mib.Scalar(root.Append(7), Syntax.Counter32, view => view.Status.Failures);
        mib.Scalar(root.Append(8), Syntax.Counter32, view => view.Status.Underruns);
        mib.Scalar(root.Append(9), Text, view => view.Status.LastError);
        mib.Scalar(root.Append(10), Number, view => view.State.Catalogue.Songs.Count);
        mib.Scalar(root.Append(11), Number, view => Units.Seconds(view.State.Catalogue.Duration));
        mib.Scalar(root.Append(12), Syntax.Integer32(1, 2), view => view.Scan.IsScanning ? 2 : 1);
        mib.Scalar(root.Append(13), Number, view => view.Scan.Skipped);
        mib.Scalar(root.Append(14), Syntax.Integer32(0, 1), _ => 0, (edit, value) => value.Number == 0 ? ErrorStatus.NoError : edit.Transaction.Rescan().ToStatus());
        mib.Scalar(root.Append(15), Syntax.Unsigned32(0, 100), view => view.Scan.Percent);
    }
}
