using System.Globalization;

namespace SnmpJukebox.Core.Scheduling;

/// <summary>What a person has changed since the slot took over. The numbers are the database's.</summary>
[Flags]
internal enum Overrides
{
    None = 0,
    State = 1,
    Volume = 2,
    Autoplay = 4,
}

/// <summary>Where a zone that has slots stands in its schedule.</summary>
/// <param name="SlotName">Empty outside the slots.</param>
/// <param name="SlotStart">When this occurrence of the slot began.</param>
/// <param name="NextBoundary">When another period begins, or the furthest that was looked ahead.</param>
internal sealed record Standing(string SlotName, DateTime SlotStart, SlotMusic Music, int? Volume, int MaxVolume, DateTime NextBoundary)
{
    // Over a year, so that a yearly date is found.
    private const int DaysLookedAhead = 400;

    public Overrides Overrides { get; init; }

    /// <summary>When it next opens, closes or has another slot. Null if not within about a year.</summary>
    public DateTime? NextChange { get; init; }

    public bool IsClosed => Music.Kind == MusicKind.Closed;

    public static Standing At(DateTime now, Timeline timeline)
    {
        // The periods are worked out as they are asked for, and each search stops at the first that it finds.
        var periods = timeline.From(now, DaysLookedAhead);
        var current = periods.First();
        var slot = current.Slot;
        var nextBoundary = StartOfFirst(periods.Skip(1)) ?? now.AddDays(DaysLookedAhead - 1);
        return new Standing(slot?.Name ?? "", current.SlotStart, slot?.Music ?? SlotMusic.Closed, slot?.Volume, slot?.MaxVolume ?? 100, nextBoundary)
        {
            NextChange = StartOfFirst(periods.Where(period => !period.LooksLike(current))),
        };
    }

    /// <summary>It is the period that was applied as that one, so what a person has done since still stands.</summary>
    public bool Continues(Standing applied, DateTime now)
    {
        var isSameSlot = (SlotName, SlotStart, Music, Volume) == (applied.SlotName, applied.SlotStart, applied.Music, applied.Volume);

        // Another slot may have come and gone unseen, and one night outside the slots is like any other.
        return isSameSlot && now < applied.NextBoundary;
    }

    /// <summary>A sentence for a guest of a closed zone.</summary>
    public string SayWhenItOpens(Schedule schedule) => NextChange is { } opening
        ? string.Create(CultureInfo.InvariantCulture, $"It is closed now, and opens on {schedule.LocalTimeOf(opening):dddd d MMMM 'at' HH:mm}.")
        : "It is closed now, and no opening is planned.";

    private static DateTime? StartOfFirst(IEnumerable<Period> periods) => periods.Select(period => (DateTime?)period.Start).FirstOrDefault();
}
