using SnmpJukebox.LocalPlayer.Controlling;

namespace SnmpJukebox.LocalPlayer.Pm123;

/// <param name="Occurrence">The n of "item[n]", which counts from 1.</param>
internal sealed record LocationItem(string Name, int Occurrence);

/// <summary>A location string: [/;|..;|.;] [item;...] [time[%]].</summary>
/// <param name="IsFromRoot">It starts at the list. Our list is flat, so ".." leads there too.</param>
internal sealed record Location(bool IsFromRoot, List<LocationItem> Items, TimeSpan Time, double? Percent)
{
    /// <summary>Null if it is malformed.</summary>
    public static Location? Parse(string text)
    {
        if (QuotedWords.Split(text, separators: ";")?.ConvertAll(part => part.Trim()) is not [.., var last] parts)
        {
            return null;
        }

        var percent = last is [.. var number, '%'] ? Pm123Values.Number(number) : null;
        var time = Pm123Values.Time(last);
        var steps = percent is null && time is null ? parts : parts[..^1];
        var isFromRoot = steps is ["/" or "..", ..];
        var items = steps.Skip(isFromRoot || steps is [".", ..] ? 1 : 0).Select(ItemOf);
        return new Location(isFromRoot, [.. items], time ?? TimeSpan.Zero, percent);
    }

    private static LocationItem ItemOf(string step)
    {
        var bracket = step.LastIndexOf('[');
        var occurrence = bracket > 0 && step[^1] == ']' ? Pm123Values.Whole(step[(bracket + 1)..^1], int.MaxValue) : null;
        return occurrence > 0 ? new LocationItem(step[..bracket], occurrence.Value) : new LocationItem(step, 1);
    }
}
