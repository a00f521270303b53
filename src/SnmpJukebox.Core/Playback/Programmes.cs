using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Playback;

/// <summary>Turns a zone's state into what its player is told.</summary>
internal static class Programmes
{
    // Enough for the sound to go on through a run of short or broken songs while the disk is busy.
    private const int CuesAhead = 16;

    private static readonly TimeSpan ClosingFade = TimeSpan.FromSeconds(2.5);

    public static Programme Of(ZoneState zone, Catalogue catalogue)
    {
        var modes = zone.Modes;
        var cues = zone.Upcoming
            .Take(CuesAhead)
            .Select(entry => CueFor(entry, catalogue.Find(entry.SongId), modes));
        return new Programme([.. cues], ToneOf(zone))
        {
            IsPaused = zone.Transport != PlayState.Playing || !modes.IsOn(Stage.Output),
            CutFade = zone.IsClosed ? ClosingFade : default,
            Crossfade = TimeSpan.FromMilliseconds(modes.IsOn(Stage.Crossfade) ? modes.CrossfadeMilliseconds : 0),
        };
    }

    public static Tone ToneOf(ZoneState zone)
    {
        var tone = zone.Modes.IsOn(Stage.Tone) ? zone.Tone : zone.Tone with { Bass = 0, Treble = 0 };
        return zone.Modes.IsMuted ? tone with { Volume = 0 } : tone;
    }

    private static Cue CueFor(QueueEntry entry, Song? song, Modes modes) => new(entry.Ticket, song?.File.FullPath ?? "", entry.Position)
    {
        Obstacle = ObstacleTo(song, modes),
        Duration = song?.Duration ?? default,
        End = entry.Limit,
        IsAnnouncement = entry.IsAnnouncement && modes.IsOn(Stage.Output),
        Gain = GainOf(song, modes),
    };

    private static string? ObstacleTo(Song? song, Modes modes)
    {
        if (song is null)
        {
            return "it is no longer in the library";
        }

        return modes.IsOn(Stages.DecoderFor(song.Codec)) ? null : "its decoder is switched off";
    }

    private static float GainOf(Song? song, Modes modes)
    {
        if (!modes.IsOn(Stage.ReplayGain) || song?.Tags.Loudness is not { } loudness)
        {
            return 1;
        }

        return modes.ReplayGain switch
        {
            ReplayGainMode.Track => loudness.Track.Factor,
            ReplayGainMode.Album => loudness.Album.Factor,
            _ => 1,
        };
    }
}
