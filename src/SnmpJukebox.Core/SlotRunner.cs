using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Core.Stations;

namespace SnmpJukebox.Core;

/// <summary>The scheduler's work on slots: it keeps each zone in the period that the time calls for.</summary>
internal sealed class SlotRunner(StateKeeper keeper)
{
    // A change that lies beyond what was looked ahead comes into view as time goes on.
    private static readonly TimeSpan LongestUnchecked = TimeSpan.FromDays(1);

    private readonly Dictionary<Timeline, Outlook> _outlooks = [];
    private Agenda? _agenda;
    private Music? _music;

    /// <returns>The next boundary in any zone.</returns>
    public DateTime Step(Agenda agenda, DateTime now, bool isLibraryKnown)
    {
        var state = keeper.State;
        var music = new Music(state.Catalogue, state.Playlists, state.Stations, isLibraryKnown);
        if (agenda != _agenda)
        {
            _outlooks.Clear();
        }

        var renewed = Renew(agenda, now);
        foreach (var (zone, timeline) in agenda.Timelines.Index())
        {
            if (timeline.IsEmpty)
            {
                Release(zone);
            }
            else if (renewed.Contains(timeline) || music != _music)
            {
                Apply(zone, timeline, now, isLibraryKnown);
            }
        }

        _agenda = agenda;

        // With no schedule no step follows, and an old catalogue would be kept for good.
        _music = agenda.Schedule.IsEmpty ? null : music;
        return _outlooks.Values.Min(outlook => (DateTime?)outlook.Standing.NextBoundary) ?? DateTime.MaxValue;
    }

    private static Actor ActorOf(string slot) =>
        slot == "" ? new Actor("schedule", "the schedule", MayControl: true) : new Actor(slot, $"slot {slot}", MayControl: true);

    private static bool HasClosedUnseen(Standing? applied, Timeline timeline, DateTime now) =>
        applied is { IsClosed: false } && applied.NextBoundary < now && timeline.ClosesBetween(applied.NextBoundary, now);

    private void TakeOver(int zone, Standing standing, MusicSource source, bool hasClosedUnseen) =>
        keeper.Record(zone, ActorOf(standing.SlotName), transaction =>
        {
            if (hasClosedUnseen)
            {
                transaction.Slots.DropWaitingOfGuests();
            }

            transaction.Slots.TakeOver(standing, source);
        });

    private List<Timeline> Renew(Agenda agenda, DateTime now)
    {
        List<Timeline> renewed = [];
        foreach (var timeline in agenda.Timelines)
        {
            if (!timeline.IsEmpty && _outlooks.GetValueOrDefault(timeline)?.HoldsAt(now) != true)
            {
                _outlooks[timeline] = new Outlook(now, Standing.At(now, timeline));
                renewed.Add(timeline);
            }
        }

        return renewed;
    }

    private void Release(int zone)
    {
        if (keeper.State.Zones[zone].Standing is not null)
        {
            keeper.Record(zone, ActorOf(""), transaction => transaction.Slots.Release());
        }
    }

    private void Apply(int zone, Timeline timeline, DateTime now, bool isLibraryKnown)
    {
        var standing = _outlooks[timeline].Standing;

        // For music that is missing the library plays, but not while the first scan may still find it.
        var source = MusicSource.Find(standing.Music, keeper.State) ?? (isLibraryKnown ? MusicSource.Library : null);
        var before = keeper.State.Zones[zone];
        if (before.Standing is not { } applied || !standing.Continues(applied, now))
        {
            TakeOver(zone, standing, source ?? MusicSource.Off, HasClosedUnseen(before.Standing, timeline, now));
            return;
        }

        var needsSource = source?.IsSetIn(before.Modes) == false && !standing.IsClosed && !applied.Overrides.HasFlag(Overrides.Autoplay);
        if (needsSource || applied != standing with { Overrides = applied.Overrides })
        {
            keeper.Record(zone, ActorOf(standing.SlotName), transaction => transaction.Slots.GoOn(standing, source));
        }
    }

    /// <summary>What the slots' names are looked up in.</summary>
    private sealed record Music(Catalogue Catalogue, IReadOnlyList<Playlist> Playlists, IReadOnlyList<Station> Stations, bool IsLibraryKnown);

    private sealed record Outlook(DateTime Since, Standing Standing)
    {
        public bool HoldsAt(DateTime now) => now >= Since && now < Standing.NextBoundary && now - Since < LongestUnchecked;
    }
}
