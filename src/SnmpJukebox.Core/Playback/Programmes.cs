using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Core.Levelling;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Playback;

/// <summary>Turns a zone's state into what its player is told.</summary>
internal static class Programmes
{
    /// <summary>Enough for the sound to go on through a run of short or broken songs while the disk is busy.</summary>
    public const int CuesAhead = 16;

    private static readonly TimeSpan ClosingFade = TimeSpan.FromSeconds(2.5);

    public static Programme Of(ZoneState zone, Catalogue catalogue, MeasuredGains measured, bool isOnSoundCard)
    {
        var modes = zone.Modes;
        var cues = zone.Upcoming
            .Take(CuesAhead)
            .Select(entry => CueFor(entry, catalogue.Find(entry.SongId), modes, measured))
            .ToList();
        AddStation(zone, cues);
        var tone = ToneOf(zone);
        var cap = Math.Min(zone.Setup.MaxVolume, zone.Standing?.MaxVolume ?? 100);
        return new Programme(cues, tone with { Volume = Math.Min(tone.Volume, cap) })
        {
            IsPaused = zone.Transport != PlayState.Playing || !modes.IsOn(Stage.Output),
            Crossfade = TimeSpan.FromMilliseconds(modes.IsOn(Stage.Crossfade) ? modes.CrossfadeMilliseconds : 0),
            CutFade = CutFadeOf(zone, isOnSoundCard),
        };
    }

    /// <summary>Without the cap on the music's volume.</summary>
    public static Tone ToneOf(ZoneState zone)
    {
        var tone = zone.Modes.IsOn(Stage.Tone) ? zone.Tone : zone.Tone with { Bass = 0, Treble = 0 };
        return tone with { Volume = zone.Modes.IsMuted ? 0 : tone.Volume, Curve = zone.Setup.VolumeCurve };
    }

    // It comes after the queue and before autoplay's pick, which so follows at once if the station fails.
    private static void AddStation(ZoneState zone, List<Cue> cues)
    {
        if (zone.Tuning is not { IsCued: true } tuning || cues.Count == CuesAhead)
        {
            return;
        }

        var isPickLast = cues.Count > 0 && cues[^1].Id == zone.AutoplayPick?.Entry.Ticket;

        // The player closes it behind a run of requests. Opened again, it counts on from where the play log is.
        var station = new Cue(tuning.Ticket, Path: "", tuning.CountedTo) { Feed = tuning.Station.Reception.Feed };
        cues.Insert(isPickLast ? cues.Count - 1 : cues.Count, station);
    }

    private static TimeSpan CutFadeOf(ZoneState zone, bool isOnSoundCard)
    {
        if (zone.IsClosed)
        {
            return ClosingFade;
        }

        return zone.Setup.Fades ?? isOnSoundCard ? Programme.QuickFade : TimeSpan.Zero;
    }

    private static Cue CueFor(QueueEntry entry, Song? song, Modes modes, MeasuredGains measured) =>
        new(entry.Ticket, song?.File.FullPath ?? "", entry.Position)
        {
            Obstacle = ObstacleTo(song, modes),
            Duration = song?.Duration ?? default,
            Excerpt = song?.Excerpt ?? default,
            End = entry.Limit,
            IsAnnouncement = entry.IsAnnouncement && modes.IsOn(Stage.Output),
            Gain = GainOf(song, modes, measured)?.Factor ?? 1,
            IsLevelled = modes.MeasuresLoudness,
        };

    private static string? ObstacleTo(Song? song, Modes modes)
    {
        if (song is null)
        {
            return "it is no longer in the library";
        }

        return modes.IsOn(Stages.DecoderFor(song.Codec)) ? null : "its decoder is switched off";
    }

    private static ReplayGain? GainOf(Song? song, Modes modes, MeasuredGains measured)
    {
        if (!modes.IsOn(Stage.ReplayGain) || song is null)
        {
            return null;
        }

        var tagged = song.Tags.Loudness;
        return modes.Gain switch
        {
            GainMode.Track => tagged?.Track,
            GainMode.Album => tagged?.Album,
            GainMode.Auto => tagged?.Track ?? measured.Find(song) ?? MeasuredGains.UntilMeasured,
            _ => null,
        };
    }
}
