using SnmpJukebox.Core.Announcing;

namespace SnmpJukebox.Core.Scheduling;

/// <summary>An announcement that is made at certain moments.</summary>
internal sealed class TimerRow : ScheduleRow
{
    /// <summary>An occurrence that is later than this is not played.</summary>
    public static readonly TimeSpan MostLate = TimeSpan.FromMinutes(1);

    private readonly TimeSpan[] _at;
    private readonly TimeSpan? _every;
    private readonly int _timesADay;

    private TimerRow(uint id, FieldReader fields)
        : base(id, fields, "timer")
    {
        _at = [.. fields.List(Keys.At, Times.ParseTime).Order()];
        _every = fields.Value<TimeSpan?>(Keys.Every, text => Times.ParseInterval(text), null);

        // With an interval, the last is before Until.
        _timesADay = _every is { } every ? (int)Math.Ceiling((Until - From) / every) : _at.Length;
        WhenClosed = fields.Value(Keys.WhenClosed, ParseSwitch, false);
        Request = new AnnouncementRequest
        {
            Message = fields.Name(Keys.Message),
            Text = fields.Value(Keys.Text, CheckText, ""),
            Priority = fields.Value(Keys.Priority, ParsePriority, Priority.Normal),
            Volume = fields.Level(Keys.Volume),
        };
        CheckChoices(fields);
    }

    /// <summary>Without its zones.</summary>
    public AnnouncementRequest Request { get; }

    public bool WhenClosed { get; }

    /// <summary>Null if the reader has found flaws.</summary>
    public static TimerRow? Read(uint id, FieldReader fields)
    {
        var timer = new TimerRow(id, fields);
        return fields.Flaws.Count == 0 ? timer : null;
    }

    public bool HasMade(Announcement announcement) => announcement.Sender == Name && (Request.IsSpeech
        ? announcement.Request.Text == SpokenText.Tidy(Request.Text)
        : announcement.Request.Message.Equals(Request.Message, StringComparison.OrdinalIgnoreCase));

    /// <summary>Its moments from one instant up to, but not at, another: in order, and each once.</summary>
    /// <param name="days">In order. Each day on which such a moment may have its beginning.</param>
    public IEnumerable<DateTime> Moments(IEnumerable<LocalDay> days, DateTime from, DateTime until)
    {
        var last = DateTime.MinValue;
        foreach (var day in days.Where(day => Calendar.Includes(day.Date)))
        {
            for (var number = FirstNumberFrom(day, from); number < _timesADay; number++)
            {
                var moment = Moment(day, number);
                if (moment >= until)
                {
                    yield break;
                }

                // All the times that summer time skips fall on one instant.
                if (moment > last)
                {
                    last = moment;
                    yield return last;
                }
            }
        }
    }

    private static void CheckChoices(FieldReader fields)
    {
        if (fields.Has(Keys.At) == fields.Has(Keys.Every))
        {
            fields.Refuse(Keys.At, "a timer needs either \"at\", such as 08:00, or \"every\", such as 20m");
        }
        else if (fields.Has(Keys.At) && (fields.Has(Keys.From) || fields.Has(Keys.Until)))
        {
            fields.Refuse(fields.Has(Keys.From) ? Keys.From : Keys.Until, "\"from\" and \"until\" go with \"every\"; leave them out with \"at\"");
        }

        if (fields.Has(Keys.Message) == fields.Has(Keys.Text))
        {
            fields.Refuse(Keys.Message, "a timer needs either a \"message\" or a \"text\"");
        }
    }

    private static string CheckText(string text) => SpokenText.FindFlaw(text) is { } sentence
        ? throw new FormatException(char.ToLowerInvariant(sentence[0]) + sentence[1..].TrimEnd('.'))
        : text;

    private static Priority ParsePriority(string text) => text.ToLowerInvariant() switch
    {
        "routine" => Priority.Routine,
        "normal" => Priority.Normal,
        "emergency" => Priority.Emergency,
        _ => throw new FormatException("\"priority\" is one of routine, normal, emergency"),
    };

    private static bool ParseSwitch(string text) => text.ToLowerInvariant() switch
    {
        "true" or "yes" or "on" => true,
        "false" or "no" or "off" => false,
        _ => throw new FormatException("\"when_closed\" is true or false"),
    };

    // Each is worked out from the rule, and never from the one before.
    private DateTime Moment(LocalDay day, int number) =>
        day.InstantOf(_every is { } every ? From + new TimeSpan(number * every.Ticks) : _at[number]);

    private int FirstNumberFrom(LocalDay day, DateTime from)
    {
        var low = 0;
        var high = _timesADay;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (Moment(day, middle) < from)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
