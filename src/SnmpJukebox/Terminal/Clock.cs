namespace SnmpJukebox.Terminal;

internal static class Clock
{
    /// <summary>3:07, or 1:03:07.</summary>
    public static string Of(TimeSpan time)
    {
        var seconds = (long)(time.TotalSeconds + 0.5);
        return seconds >= 3600 ? $"{seconds / 3600}:{seconds / 60 % 60:00}:{seconds % 60:00}" : $"{seconds / 60}:{seconds % 60:00}";
    }
}
