using System.Text.Json;
using System.Text.Json.Serialization;

namespace SnmpJukebox.Web.Api;

/// <summary>Some words, as a list or as one string with commas between.</summary>
[JsonConverter(typeof(CommaListConverter))]
internal sealed record CommaList(string Text);

internal sealed class CommaListConverter : JsonConverter<CommaList>
{
    public override CommaList Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            return new CommaList(ReadWord(ref reader));
        }

        List<string> words = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            words.Add(ReadWord(ref reader));
        }

        return new CommaList(string.Join(',', words));
    }

    public override void Write(Utf8JsonWriter writer, CommaList value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.Text);

    private static string ReadWord(ref Utf8JsonReader reader) => reader.GetString() ?? throw new JsonException();
}
