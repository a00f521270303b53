using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Playback;

/// <summary>Turns a zone's state into what its player is told.</summary>
internal static class Programmes
{
    // Enough for the sound to go on through a run of short or broken songs while the disk is busy.
    private const int CuesAhead = 16;

    public static Programme Of(ZoneState zone, Catalogue catalogue)
    {
        var (modes, tone) = (zone.Modes, zone.Tone);
        tone = modes.IsOn(Stage.Tone) ? tone : tone with { Bass = 0, Treble = 0 };
        return new Programme([.. zone.Upcoming.Take(CuesAhead).Select(entry => CueFor(entry, catalogue.Find(entry.SongId), modes))], modes.IsMuted ? tone with { Volume = 0 } : tone)
        {
            IsPaused = zone.Transport != PlayState.Playing || !modes.IsOn(Stage.Output),
            Crossfade = TimeSpan.FromMilliseconds(modes.IsOn(Stage.Crossfade) ? modes.CrossfadeMilliseconds : 0),
        };
    }

    private static Cue CueFor(QueueEntry entry, Song? song, Modes modes) => new(entry.Ticket, song?.File.FullPath ?? "", entry.Position)
    {
        Obstacle = song is null ? "it is no longer in the library" : modes.IsOn(Stages.DecoderFor(song.Codec)) ? null : "its decoder is switched off",
        Duration = song?.Duration ?? default,
        End = entry.Limit,
        IsAnnouncement = entry.IsAnnouncement && modes.IsOn(Stage.Output),
        Gain = (modes.IsOn(Stage.ReplayGain) ? modes.ReplayGain : ReplayGainMode.Off, song?.Tags.Loudness) switch
        {
            (ReplayGainMode.Track, { } loudness) => loudness.Track.Factor,
            (ReplayGainMode.Album, { } loudness) => loudness.Album.Factor,
            _ => 1,
        },
    };
}
