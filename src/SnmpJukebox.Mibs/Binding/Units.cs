namespace SnmpJukebox.Mibs.Binding;

internal static class Units
{
    /// <summary>To the nearest, and no more than a Gauge32 holds.</summary>
    public static long Seconds(TimeSpan time) => (long)Math.Min(time.TotalSeconds + 0.5, uint.MaxValue);

    /// <summary>Rounded down, so that a position or a length that was read can be sought to.</summary>
    public static long Milliseconds(TimeSpan time) => Math.Min(time.Ticks / TimeSpan.TicksPerMillisecond, uint.MaxValue);

    /// <summary>RFC 2579's eleven octets, in UTC.</summary>
    public static byte[] DateAndTime(DateTime time) => DateAndTime(new DateTimeOffset(time.Ticks, TimeSpan.Zero));

    public static byte[] DateAndTime(DateTimeOffset time) =>
    [
        (byte)(time.Year >> 8), (byte)time.Year, (byte)time.Month, (byte)time.Day,
        (byte)time.Hour, (byte)time.Minute, (byte)time.Second, (byte)(time.Millisecond / 100),
        (byte)(time.Offset < TimeSpan.Zero ? '-' : '+'), (byte)time.Offset.Duration().Hours, (byte)time.Offset.Duration().Minutes,
    ];
}
