using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs.Binding;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbPlayer: the transport, what is playing, and how the zone plays.</summary>
internal static class PlayerScalars
{
    public static void Declare(Mib mib)
    {
        DeclareTransport(mib);
        DeclareQueue(mib);
        DeclareSettings(mib);
    }

    private static void DeclareTransport(Mib mib)
    {
        // idle is only ever read.
        var settableStates = Jb.PlayState.Values.Within((int)PlayState.Playing, (int)PlayState.Stopped);
        mib.Scalar(
            Jb.PlayState with { Values = settableStates },
            Choices.Reader(Jb.PlayState, (View view) => view.Zone.State),
            (edit, state) => edit.Transport.SetState((PlayState)state.Number));
        mib.Scalar(
            Jb.Position,
            view => Units.Milliseconds(view.Status.PositionIn(view.Zone)),
            (edit, position) => edit.Transport.SeekTo(TimeSpan.FromMilliseconds(position.Number)));
        mib.Action(Jb.SeekBy, (edit, offset) => edit.Transport.SeekBy(TimeSpan.FromMilliseconds(offset)));
        mib.Action(Jb.VolumeBy, (edit, steps) => edit.Controls.ChangeVolumeBy((int)steps));
        mib.Action(Jb.Skip, (edit, songs) => edit.Transport.Skip((int)songs));
    }

    private static void DeclareQueue(Mib mib)
    {
        mib.Scalar(Jb.Duration, view => Units.Milliseconds(view.Playing?.Duration ?? default));
        mib.Scalar(Jb.CurrentSongId, view => view.Zone.Queue.Playing?.SongId ?? 0);
        mib.Scalar(Jb.CurrentTitle, view => view.Live?.TitleOrName ?? view.Playing?.Tags.Title.Value ?? "");
        mib.Scalar(Jb.CurrentArtist, view => view.Playing?.Tags.Artist.Value ?? "");
        mib.Scalar(Jb.CurrentAlbum, view => view.Live?.Station.Name ?? view.Playing?.Tags.Album.Value ?? "");
        mib.Scalar(Jb.NextSongId, view => view.Zone.Upcoming.ElementAtOrDefault(1)?.SongId ?? 0);
        mib.Scalar(Jb.QueueLength, view => view.Zone.Queue.Entries.Count);
        mib.Scalar(Jb.QueueSeconds, view => view.QueueSeconds);
        mib.Scalar(Jb.PlaylistNextIndex, view => PlaylistCommands.FreeId(view.State));
        Choices.Check(Jb.QueueAction, typeof(QueueAction));
        mib.Action(Jb.QueueAction, (edit, action) => edit.Queue.Do((QueueAction)action));
    }

    private static void DeclareSettings(Mib mib)
    {
        mib.Setting(Jb.Mute, ZoneSetting.Mute);
        mib.Setting(Jb.Repeat, ZoneSetting.Repeat);
        mib.Setting(Jb.QueueOrder, ZoneSetting.Order);
        mib.Setting(Jb.Autoplay, ZoneSetting.Autoplay);
        mib.Setting(Jb.AutoplayPlaylist, ZoneSetting.AutoplayPlaylist, (edit, id) => edit.TryCreatePlaylistFirst((uint)id));
        mib.Setting(Jb.AutoplayGenre, ZoneSetting.AutoplayGenre, show: view => view.State.Catalogue.ListedGenreId(view.Zone.Modes.AutoplayGenre));
        mib.Setting(Jb.AutoplayStation, ZoneSetting.AutoplayStation);
        mib.Setting(Jb.ReplayGain, ZoneSetting.ReplayGain);
        mib.Setting(Jb.Crossfade, ZoneSetting.Crossfade);
        mib.Setting(Jb.DeadAirSeconds, ZoneSetting.DeadAir);
    }
}
