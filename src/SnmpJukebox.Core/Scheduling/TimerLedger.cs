using System.Collections.Immutable;

namespace SnmpJukebox.Core.Scheduling;

/// <summary>Wall-clock time after one instant, up to and with another.</summary>
internal readonly record struct Stretch(DateTime After, DateTime Through);

/// <summary>
/// The stretches of wall-clock time whose timers have had their turn, in the order in which they were lived through. However
/// the clock steps, a moment within one never sounds again.
/// </summary>
internal sealed record TimerLedger(ImmutableArray<Stretch> Stretches)
{
    private const int MostStretches = 100;

    public static TimerLedger Empty { get; } = new([]);

    /// <summary>The last time that was seen. Null before the first.</summary>
    public DateTime? LastTime => Stretches.IsEmpty ? null : Stretches[^1].Through;

    public bool Covers(DateTime moment) => EndOfStretchOver(moment) is not null;

    /// <summary>Null if no stretch has that moment.</summary>
    public DateTime? EndOfStretchOver(DateTime moment) => Stretches
        .Where(stretch => moment > stretch.After && moment <= stretch.Through)
        .Max(stretch => (DateTime?)stretch.Through);

    /// <summary>After a step of the clock or a time of rest. The oldest stretch makes way.</summary>
    public TimerLedger BeginningAt(DateTime time) => new([.. Stretches.TakeLast(MostStretches - 1), new Stretch(time, time)]);

    public TimerLedger Through(DateTime time) => new(Stretches.SetItem(Stretches.Length - 1, Stretches[^1] with { Through = time }));
}
