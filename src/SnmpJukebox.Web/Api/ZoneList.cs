using System.Text.Json;
using System.Text.Json.Serialization;

namespace SnmpJukebox.Web.Api;

/// <summary>Names of zones and groups, as a list or as one string with commas between. * is all that the sender may use.</summary>
[JsonConverter(typeof(ZoneListConverter))]
internal sealed record ZoneList(string Names);

internal sealed class ZoneListConverter : JsonConverter<ZoneList>
{
    public override ZoneList Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            return new ZoneList(ReadName(ref reader));
        }

        List<string> names = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            names.Add(ReadName(ref reader));
        }

        return new ZoneList(string.Join(',', names));
    }

    public override void Write(Utf8JsonWriter writer, ZoneList value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.Names);

    private static string ReadName(ref Utf8JsonReader reader) => reader.GetString() ?? throw new JsonException();
}
