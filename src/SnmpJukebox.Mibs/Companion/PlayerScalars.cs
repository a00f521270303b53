using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Smi;
using static SnmpJukebox.Mibs.Binding.Syntaxes;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbPlayer: the transport, what is playing, and how the zone plays.</summary>
internal static class PlayerScalars
{
    public static void Declare(Mib mib, Oid root)
    {
        // idle(1) is only ever read.
        Writable(1, Syntax.Integer32(2, 4), view => (int)view.Zone.State, (edit, value) => edit.Transport.SetState((PlayState)value));
        Writable(2, Number, view => Units.Milliseconds(view.Status.PositionIn(view.Zone)), (edit, value) => edit.Transport.SeekTo(TimeSpan.FromMilliseconds(value)));
        mib.Scalar(root.Append(3), Number, view => Units.Milliseconds(view.Playing?.Duration ?? default));
        Writable(4, Syntax.Integer32(), _ => 0, (edit, value) => edit.Transport.SeekBy(TimeSpan.FromMilliseconds(value)));
        Writable(5, Syntax.Integer32(-100, 100), _ => 0, (edit, value) => edit.Controls.ChangeVolumeBy((int)value));
        Writable(6, Syntax.Integer32(-1000, 10_000), _ => 0, (edit, value) => edit.Transport.Skip((int)value));
        mib.Scalar(root.Append(7), Number, view => view.Zone.Queue.Playing?.SongId ?? 0);
        mib.Scalar(root.Append(8), Text, view => view.Playing?.Tags.Title.Value ?? "");
        mib.Scalar(root.Append(9), Text, view => view.Playing?.Tags.Artist.Value ?? "");
        mib.Scalar(root.Append(10), Text, view => view.Playing?.Tags.Album.Value ?? "");
        mib.Scalar(root.Append(11), Number, view => view.Zone.Upcoming.ElementAtOrDefault(1)?.SongId ?? 0);
        mib.Scalar(root.Append(12), Number, view => view.Zone.Queue.Entries.Count);
        mib.Scalar(root.Append(13), Number, view => view.QueueSeconds);
        Mode(14, "jbMute", Syntax.TruthValue, modes => modes.IsMuted, (modes, value) => modes with { IsMuted = value == 1 });
        Mode(15, "jbRepeat", Syntax.Enumeration<RepeatMode>(), modes => (int)modes.Repeat, (modes, value) => modes with { Repeat = (RepeatMode)value });
        Mode(16, "jbQueueOrder", Syntax.Enumeration<QueueOrder>(), modes => (int)modes.Order, (modes, value) => modes with { Order = (QueueOrder)value });
        Writable(17, Syntax.Enumeration<QueueAction>(), _ => (int)QueueAction.None, (edit, value) => edit.Queue.Do((QueueAction)value));
        Mode(18, "jbAutoplay", Syntax.Enumeration<AutoplayMode>(), modes => (int)modes.Autoplay, (modes, value) => modes with { Autoplay = (AutoplayMode)value });
        Mode(19, "jbAutoplayPlaylist", Number, modes => modes.AutoplayPlaylist, (modes, value) => modes with { AutoplayPlaylist = (uint)value });
        Mode(20, "jbReplayGain", Syntax.Enumeration<ReplayGainMode>(), modes => (int)modes.ReplayGain, (modes, value) => modes with { ReplayGain = (ReplayGainMode)value });
        Mode(21, "jbCrossfade", Syntax.Unsigned32(0, Modes.LongestCrossfadeMilliseconds), modes => modes.CrossfadeMilliseconds, (modes, value) => modes with { CrossfadeMilliseconds = (int)value });
        Mode(22, "jbDeadAirSeconds", Syntax.Unsigned32(0, 86_400), modes => modes.DeadAirSeconds, (modes, value) => modes with { DeadAirSeconds = (int)value });
        mib.Scalar(root.Append(23), Number, view => PlaylistCommands.FreeId(view.State));

        void Writable(uint number, Syntax syntax, Func<View, SnmpValue> read, Func<Transaction, long, Refusal> command) =>
            mib.Scalar(root.Append(number), syntax, read, (edit, value) => command(edit.Transaction, value.Number).ToStatus());

        void Mode(uint number, string name, Syntax syntax, Func<Modes, SnmpValue> read, Func<Modes, long, Modes> change) =>
            Writable(number, syntax, view => read(view.Zone.Modes), (edit, value) => edit.Controls.ChangeModes($"{name} to {value}", modes => change(modes, value)));
    }
}
