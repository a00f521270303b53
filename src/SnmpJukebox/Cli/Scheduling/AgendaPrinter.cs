using System.Globalization;
using System.Text;
using System.Text.Json;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli.Scheduling;

/// <summary>Prints an agenda while it is worked out, since a year's can have millions of lines.</summary>
/// <param name="zones">For each zone, its name and then its groups.</param>
internal sealed class AgendaPrinter(Schedule schedule, IReadOnlyList<IReadOnlyList<string>> zones)
{
    private const int BufferLength = 1 << 16;
    private const int LinesBetweenLooksAtReader = 10_000;

    private readonly Agenda _agenda = new(schedule, zones);
    private readonly string[] _zoneNames = [.. zones.Select(names => SafeText.Of(names[0]))];

    public void Print(AgendaOptions options, DateTime now, bool isJson)
    {
        var first = options.FirstDay(LocalDay.Containing(now, schedule.TimeZone).Date);
        var entries = _agenda.OfDays(first, options.Days).TakeWhile((_, number) => !HasReaderGone(number));
        using var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), BufferLength);
        if (isJson)
        {
            WriteJson(output, entries);
            return;
        }

        WriteStart(output, first, options.Days);
        WriteText(output, entries);
    }

    private static bool HasReaderGone(int lineNumber) => lineNumber % LinesBetweenLooksAtReader == 0 && Shell.HasReaderGone;

    private static string NameOf(AgendaKind kind) => kind switch
    {
        AgendaKind.Slot => "slot",
        AgendaKind.Closed => "closed",
        _ => "timer",
    };

    private static string Describe(ScheduleRow? row) => SafeText.Of(row switch
    {
        Slot { IsClosed: false } slot => $"{slot.Name} ({slot.Music})",
        TimerRow { Request.IsSpeech: true } timer => $"{timer.Name} (\"{timer.Request.Text}\")",
        TimerRow timer => $"{timer.Name} ({timer.Request.Message})",
        _ => row?.Name ?? "",
    });

    private string JsonTail(AgendaEntry entry)
    {
        var zone = JsonEncodedText.Encode(zones[entry.Zone][0]);
        var name = JsonEncodedText.Encode(entry.Name);
        return $"\", \"zone\": \"{zone}\", \"kind\": \"{NameOf(entry.Kind)}\", \"name\": \"{name}\"}}";
    }

    private string TextTail(AgendaEntry entry)
    {
        var zone = _zoneNames[entry.Zone].PadRight(_zoneNames.Max(name => name.Length));
        return $"  {zone}  {NameOf(entry.Kind),-6}  {Describe(entry.Row)}".TrimEnd();
    }

    private void WriteJson(StreamWriter output, IEnumerable<AgendaEntry> entries)
    {
        var isFirst = true;
        output.Write('[');
        foreach (var (time, tail) in LinesOf(entries, "yyyy-MM-dd'T'HH:mm:sszzz", JsonTail))
        {
            output.WriteLine(isFirst ? "" : ",");
            output.Write("{\"time\": \"");
            output.Write(time);
            output.Write(tail);
            isFirst = false;
        }

        output.WriteLine(isFirst ? "]" : $"{output.NewLine}]");
    }

    private void WriteStart(StreamWriter output, DateOnly first, int days)
    {
        var span = string.Create(CultureInfo.InvariantCulture, $"{days} {(days == 1 ? "day" : "days")} from {first:dddd yyyy-MM-dd}");
        output.WriteLine($"{span}, in {SafeText.Of(schedule.TimeZone.Id)}. At the start:");
        var start = new LocalDay(first, schedule.TimeZone).Start;
        foreach (var (name, timeline) in _zoneNames.Zip(_agenda.Timelines))
        {
            var standing = timeline.At(start).Slot switch
            {
                null when timeline.IsEmpty => "has no slots, and is never closed",
                null => "is closed",
                { IsClosed: true } slot => $"is closed for {Describe(slot)}",
                var slot => $"is in the slot {Describe(slot)}",
            };
            output.WriteLine($"  {name} {standing}");
        }

        output.WriteLine();
    }

    private void WriteText(StreamWriter output, IEnumerable<AgendaEntry> entries)
    {
        var isEmpty = true;
        foreach (var (time, tail) in LinesOf(entries, "ddd yyyy-MM-dd HH:mm:ss zzz", TextTail))
        {
            output.Write(time);
            output.WriteLine(tail);
            isEmpty = false;
        }

        if (isEmpty)
        {
            output.WriteLine("Nothing changes.");
        }
    }

    // Lines that follow each other often share their time, and all that comes after it is the same each day.
    private IEnumerable<(string Time, string Tail)> LinesOf(IEnumerable<AgendaEntry> entries, string format, Func<AgendaEntry, string> tailOf)
    {
        Dictionary<AgendaEntry, string> tails = [];
        var instant = DateTime.MinValue;
        var time = "";
        foreach (var entry in entries)
        {
            if (entry.Time != instant)
            {
                instant = entry.Time;
                time = schedule.LocalTimeOf(instant).ToString(format, CultureInfo.InvariantCulture);
            }

            var timeless = entry with { Time = default };
            if (!tails.TryGetValue(timeless, out var tail))
            {
                tail = tailOf(entry);
                tails[timeless] = tail;
            }

            yield return (time, tail);
        }
    }
}
