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

    /// <summary>The slot that holds from <see cref="NextChange"/>, which may be a closed one. Empty if none does.</summary>
    public string NextSlotName { get; init; } = "";

    public bool IsClosed => Music.Kind == MusicKind.Closed;

    public static Standing At(DateTime now, Timeline timeline)
    {
        // The periods are worked out as they are asked for, so the search goes no further than the next change.
        var current = timeline.At(now);
        DateTime? nextBoundary = null;
        Period? nextChange = null;
        foreach (var period in timeline.From(now, DaysLookedAhead).Skip(1))
        {
            nextBoundary ??= period.Start;
            if (!period.LooksLike(current))
            {
                nextChange = period;
                break;
            }
        }

        var slot = current.Slot;
        var end = nextBoundary ?? now.AddDays(DaysLookedAhead - 1);
        return new Standing(slot?.Name ?? "", current.SlotStart, slot?.Music ?? SlotMusic.Closed, slot?.Volume, slot?.MaxVolume ?? 100, end)
        {
            NextChange = nextChange?.Start,
            NextSlotName = nextChange?.Slot?.Name ?? "",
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
}
