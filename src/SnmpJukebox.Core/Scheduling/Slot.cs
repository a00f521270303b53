namespace SnmpJukebox.Core.Scheduling;

/// <summary>What some zones do during a stretch of time.</summary>
internal sealed class Slot : ScheduleRow
{
    private Slot(uint id, FieldReader fields)
        : base(id, fields, "slot")
    {
        Music = fields.Value(Keys.Play, SlotMusic.Parse, SlotMusic.Library);
        Volume = fields.Level(Keys.Volume);
        MaxVolume = fields.Level(Keys.MaxVolume) ?? 100;
    }

    public SlotMusic Music { get; }

    /// <summary>It is set when the slot takes over.</summary>
    public int? Volume { get; }

    public int MaxVolume { get; }

    public bool IsClosed => Music.Kind == MusicKind.Closed;

    /// <summary>Null if the reader has found flaws.</summary>
    public static Slot? Read(uint id, FieldReader fields)
    {
        var slot = new Slot(id, fields);
        return fields.Flaws.Count == 0 ? slot : null;
    }
}
