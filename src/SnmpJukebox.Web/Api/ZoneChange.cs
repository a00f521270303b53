using SnmpJukebox.Core.Playback;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>What is given is changed, in this order.</summary>
internal sealed record ZoneChange(
    int? Skip = null,
    double? Position = null,
    PlayState? State = null,
    int? Volume = null,
    int? Bass = null,
    int? Treble = null,
    int? Balance = null,
    bool? Mute = null,
    RepeatMode? Repeat = null,
    QueueOrder? Order = null,
    int? AnnouncementVolume = null,
    int? EmergencyVolume = null,
    int? DuckLevel = null,
    uint? AutoplayPlaylist = null,
    uint? AutoplayGenre = null,
    uint? AutoplayStation = null,
    AutoplaySource? Autoplay = null,
    GainMode? ReplayGain = null,
    double? Crossfade = null,
    int? DeadAir = null,
    bool? FollowSchedule = null)
{
    private const int LatestPosition = 4_000_000;

    public IEnumerable<Step> Steps() => [.. TransportSteps(), .. SettingSteps().OfType<Step>(), .. ScheduleSteps()];

    private static void CheckRange(string field, double value, long least, long most)
    {
        if (value < least || value > most)
        {
            throw ProblemException.Invalid($"\"{field}\" is from {least} to {most}.");
        }
    }

    /// <summary>Null if the body does not give the field.</summary>
    private static Step? Setting(string field, long? given, ZoneSetting setting, MibScalar scalar)
    {
        if (given is not { } value)
        {
            return null;
        }

        CheckRange(field, value, scalar.Values.Least, scalar.Values.Most);
        return new Step(transaction => transaction.Controls.Set(setting, value), scalar.Spell(value));
    }

    private IEnumerable<Step> TransportSteps()
    {
        if (Skip is { } songs)
        {
            CheckRange("skip", songs, Jb.Skip.Values.Least, Jb.Skip.Values.Most);
            yield return new Step(transaction => transaction.Transport.Skip(songs), Jb.Skip.Spell(songs))
            {
                WhenNotNow = songs < 0
                    ? "There is no such song to go back to, or an announcement is playing."
                    : "The queue does not have that many songs.",
            };
        }

        if (Position is { } seconds)
        {
            CheckRange("position", seconds, 0, LatestPosition);
            var position = TimeSpan.FromSeconds(seconds);
            var milliseconds = (long)(seconds * 1000);
            yield return new Step(transaction => transaction.Transport.SeekTo(position), Jb.Position.Spell(milliseconds))
            {
                WhenNotNow = "Nothing is playing, or that is past its end.",
            };
        }

        if (State is { } state)
        {
            yield return new Step(transaction => transaction.Transport.SetState(state), Jb.PlayState.Spell(state));
        }
    }

    private Step?[] SettingSteps() =>
    [
        Setting("volume", Volume, ZoneSetting.Volume, Au.HwCtlVolume),
        Setting("bass", Bass, ZoneSetting.Bass, Au.HwCtlBass),
        Setting("treble", Treble, ZoneSetting.Treble, Au.HwCtlTreble),
        Setting("balance", Balance, ZoneSetting.Balance, Au.HwCtlBalance),
        Setting("mute", ZoneSetting.NumberOf(Mute), ZoneSetting.Mute, Jb.Mute),
        Setting("repeat", (long?)Repeat, ZoneSetting.Repeat, Jb.Repeat),
        Setting("order", (long?)Order, ZoneSetting.Order, Jb.QueueOrder),
        Setting("announcementVolume", AnnouncementVolume, ZoneSetting.AnnouncementVolume, Jb.AnnouncementVolume),
        Setting("emergencyVolume", EmergencyVolume, ZoneSetting.EmergencyVolume, Jb.EmergencyVolume),
        Setting("duckLevel", DuckLevel, ZoneSetting.DuckLevel, Jb.DuckLevel),
        Setting("autoplayPlaylist", AutoplayPlaylist, ZoneSetting.AutoplayPlaylist, Jb.AutoplayPlaylist),
        Setting("autoplayGenre", AutoplayGenre, ZoneSetting.AutoplayGenre, Jb.AutoplayGenre),
        StationStep(),
        Setting("autoplay", (long?)Autoplay, ZoneSetting.Autoplay, Jb.Autoplay),
        Setting("replayGain", (long?)ReplayGain, ZoneSetting.ReplayGain, Jb.ReplayGain),
        Setting("crossfade", CrossfadeMilliseconds(), ZoneSetting.Crossfade, Jb.Crossfade),
        Setting("deadAir", DeadAir, ZoneSetting.DeadAir, Jb.DeadAirSeconds),
    ];

    private Step? StationStep() => Setting("autoplayStation", AutoplayStation, ZoneSetting.AutoplayStation, Jb.AutoplayStation) is { } step
        ? step with { WhenUnknown = "There is no such station." }
        : null;

    private long? CrossfadeMilliseconds()
    {
        if (Crossfade is not { } seconds)
        {
            return null;
        }

        CheckRange("crossfade", seconds, 0, Jb.Crossfade.Values.Most / 1000);
        return (long)Math.Round(seconds * 1000);
    }

    private Step[] ScheduleSteps() =>
        FollowSchedule == true ? [new Step(transaction => transaction.Slots.Follow(), Jb.FollowSchedule.Spell(ZoneSetting.On))] : [];
}
