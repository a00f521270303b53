namespace SnmpJukebox.Core.Scheduling;

/// <summary>The days on which a row begins.</summary>
/// <param name="Dates">None is any date.</param>
internal sealed record Calendar(DaySet Days, DateRange[] Dates, DateRange[] Except)
{
    public bool HasDates => Dates.Length > 0;

    public static Calendar Read(FieldReader fields) => new(
        fields.Value(Keys.Days, DaySet.Parse, DaySet.All),
        fields.List(Keys.Dates, DateRange.Parse),
        fields.List(Keys.Except, DateRange.Parse));

    public bool Includes(DateOnly day) => Days.Contains(day.DayOfWeek) && (!HasDates || IsIn(Dates, day)) && !IsIn(Except, day);

    // It is called for each row on each day of an agenda, so it allocates nothing.
    private static bool IsIn(DateRange[] ranges, DateOnly day)
    {
        foreach (var range in ranges)
        {
            if (range.Contains(day))
            {
                return true;
            }
        }

        return false;
    }
}
