namespace SnmpJukebox.Core.Scheduling;

/// <summary>The names of a row's fields: in the settings file, in the database, and for every front end.</summary>
internal static class Keys
{
    public const string Name = "name";
    public const string Zones = "zones";
    public const string Days = "days";
    public const string Dates = "dates";
    public const string Except = "except";
    public const string From = "from";
    public const string Until = "until";
    public const string Volume = "volume";
    public const string Play = "play";
    public const string MaxVolume = "max_volume";
    public const string At = "at";
    public const string Every = "every";
    public const string Message = "message";
    public const string Text = "text";
    public const string Priority = "priority";
    public const string WhenClosed = "when_closed";

    public static IReadOnlyList<string> OfSlot { get; } = [Name, Zones, Days, Dates, Except, From, Until, Play, Volume, MaxVolume];

    public static IReadOnlyList<string> OfTimer { get; } =
        [Name, Zones, Days, Dates, Except, At, Every, From, Until, Message, Text, Priority, Volume, WhenClosed];
}
