using System.Globalization;
using System.Text;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>Spells replies. Every field passes through here, so no text can hold a delimiter.</summary>
internal static class Reply
{
    private const char BetweenValues = '\x03';
    private const char End = '\r';
    private const char AfterHeader = '\x1D';
    private const char BetweenRows = '\x1E';
    private const char BetweenFields = '\x1F';

    /// <param name="rows">A field is text, a number, or an array of those for one that has several values.</param>
    public static string Of(object[] header, params IEnumerable<object[]> rows)
    {
        var reply = new StringBuilder();
        Append(reply, header, BetweenFields);
        reply.Append(AfterHeader);
        foreach (var (place, row) in rows.Index())
        {
            if (place > 0)
            {
                reply.Append(BetweenRows);
            }

            Append(reply, row, BetweenFields);
        }

        return reply.Append(End).ToString();
    }

    /// <summary>No longer than the guide says that its field is, since a panel may have room for no more.</summary>
    public static string Cut(string text, int longest)
    {
        if (text.Length <= longest)
        {
            return text;
        }

        return text[..(char.IsHighSurrogate(text[longest - 1]) ? longest - 1 : longest)];
    }

    public static long Seconds(TimeSpan time) => (long)time.TotalSeconds;

    /// <summary>Such as 3:05 or 1:23:45.</summary>
    public static string Clock(TimeSpan time) => time.TotalHours >= 1
        ? $"{(long)time.TotalHours}:{time.Minutes:00}:{time.Seconds:00}"
        : $"{time.Minutes}:{time.Seconds:00}";

    /// <summary>Two fields: seconds, and then text.</summary>
    public static object[] Length(TimeSpan time) => [Seconds(time), Clock(time)];

    public static string OnOrOff(bool isOn) => isOn ? "ON" : "OFF";

    private static void Append(StringBuilder reply, object[] fields, char between)
    {
        foreach (var (place, field) in fields.Index())
        {
            if (place > 0)
            {
                reply.Append(between);
            }

            if (field is object[] values)
            {
                Append(reply, values, BetweenValues);
            }
            else
            {
                AppendText(reply, Convert.ToString(field, CultureInfo.InvariantCulture));
            }
        }
    }

    private static void AppendText(StringBuilder reply, ReadOnlySpan<char> text)
    {
        foreach (var character in text)
        {
            reply.Append(char.IsControl(character) ? ' ' : character);
        }
    }
}
