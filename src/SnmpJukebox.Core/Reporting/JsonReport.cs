using System.Buffers;
using System.Text.Json;

namespace SnmpJukebox.Core.Reporting;

/// <summary>A report as an array with an object for each row. All but printable ASCII is escaped, so it is safe on a terminal.</summary>
internal static class JsonReport
{
    /// <summary>Each piece holds until the next is asked for.</summary>
    public static IEnumerable<ReadOnlyMemory<byte>> Pieces(Report report)
    {
        JsonEncodedText[] names = [.. report.Columns.Select(column => JsonEncodedText.Encode(column.Name))];
        var bytes = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(bytes);
        json.WriteStartArray();
        foreach (var page in report.Pages)
        {
            foreach (var row in page)
            {
                WriteRow(json, names, row);
            }

            json.Flush();
            yield return bytes.WrittenMemory;
            bytes.ResetWrittenCount();
        }

        json.WriteEndArray();
        json.Flush();
        bytes.Write("\n"u8);
        yield return bytes.WrittenMemory;
    }

    private static void WriteRow(Utf8JsonWriter json, JsonEncodedText[] names, object?[] cells)
    {
        json.WriteStartObject();
        for (var column = 0; column < cells.Length; column++)
        {
            json.WritePropertyName(names[column]);
            WriteCell(json, cells[column]);
        }

        json.WriteEndObject();
    }

    private static void WriteCell(Utf8JsonWriter json, object? cell)
    {
        switch (cell)
        {
            case string words:
                json.WriteStringValue(words);
                break;
            case DateTimeOffset time:
                json.WriteStringValue(time.AddTicks(-(time.Ticks % TimeSpan.TicksPerSecond)));
                break;
            case TimeSpan heard:
                json.WriteNumberValue(Math.Round(heard.TotalSeconds, 3));
                break;
            case long count:
                json.WriteNumberValue(count);
                break;
            default:
                json.WriteNullValue();
                break;
        }
    }
}
