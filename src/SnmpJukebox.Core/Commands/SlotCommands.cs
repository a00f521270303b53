using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core.Commands;

/// <summary>Makes a zone do what its slot says, through the commands that a person would give.</summary>
internal sealed class SlotCommands(Draft draft)
{
    private readonly ControlCommands _controls = new(draft);
    private readonly TransportCommands _transport = new(draft);

    private ZoneState Zone => draft.Zone;

    /// <summary>Ends what a person has overridden. It does nothing in a zone that has no slot.</summary>
    public Refusal Follow() => draft.Run(Operation.FollowSchedule, () =>
    {
        if (Zone.Standing is not { } standing)
        {
            return Refusal.None;
        }

        draft.Done("went back to the schedule");
        TakeOver(standing with { Overrides = Overrides.None }, MusicSource.Find(standing.Music, draft.State) ?? MusicSource.Library);
        return Refusal.None;
    });

    /// <summary>A period begins.</summary>
    internal void TakeOver(Standing standing, MusicSource source) => AsScheduled(() =>
    {
        draft.Zone = Zone with { Standing = standing };
        if (standing.Volume is { } volume && volume != Zone.Tone.Volume)
        {
            _controls.Set(ZoneSetting.Volume, volume);
        }

        if (standing.IsClosed)
        {
            Close();
            return;
        }

        SetSource(source);
        Open();
    });

    /// <summary>The period goes on, but what follows it has changed, or its music has come or gone.</summary>
    internal void GoOn(Standing standing, MusicSource? source) => AsScheduled(() =>
    {
        var overrides = Zone.Standing?.Overrides ?? Overrides.None;
        draft.Zone = Zone with { Standing = standing with { Overrides = overrides } };
        if (source is not null && !standing.IsClosed && !overrides.HasFlag(Overrides.Autoplay))
        {
            SetSource(source);
        }
    });

    /// <summary>The zone has closed and opened again unseen. What plays goes on, as a step of the clock must not disturb it.</summary>
    internal void DropWaitingOfGuests() => AsScheduled(() =>
        draft.Queue = draft.Queue.WithWaiting(waiting => waiting.Where(entry => entry.Origin == EntryOrigin.Writer)));

    /// <summary>The zone's last slot has gone, so nothing keeps it closed.</summary>
    internal void Release() => AsScheduled(() =>
    {
        if (Zone.IsClosed)
        {
            Open();
        }

        draft.Zone = Zone with { Standing = null };
    });

    private void AsScheduled(Action change) => draft.Run(Operation.FollowSchedule, () =>
    {
        change();
        draft.Scheduled = Zone;
        return Refusal.None;
    });

    private void Open()
    {
        if (Zone.Transport != PlayState.Playing)
        {
            _transport.SetState(PlayState.Playing);
        }
    }

    // Autoplay stays as it is, so that a person who opens after hours has music.
    private void Close()
    {
        if (draft.Queue.Playing is { Origin: not EntryOrigin.Writer })
        {
            draft.SkipPlaying();
        }

        draft.Queue = draft.Queue.Arrange(draft.Queue.Entries.Where(entry => entry.Origin == EntryOrigin.Writer));
        _transport.SetState(PlayState.Stopped);
    }

    // The song that plays goes on to its end.
    private void SetSource(MusicSource source)
    {
        if (source.IsSetIn(Zone.Modes))
        {
            return;
        }

        if (source.IdSetting is { } setting)
        {
            _controls.Set(setting, source.Id);
        }

        _controls.Set(ZoneSetting.Autoplay, (long)source.Source);
    }
}
