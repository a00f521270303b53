using System.Text.Json;
using System.Text.Json.Serialization;

namespace SnmpJukebox.Web.Api;

/// <summary>An enum as one of its words. .NET's own converter also takes "off, one", and makes a third value of it.</summary>
internal sealed class EnumWordConverter<T> : JsonConverter<T>
    where T : struct, Enum
{
    private readonly Dictionary<string, T> _byWord =
        Enum.GetValues<T>().ToDictionary(value => EnumWords.Of(value), StringComparer.OrdinalIgnoreCase);

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        _byWord.TryGetValue(reader.GetString() ?? "", out var value) ? value : throw new JsonException();

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(EnumWords.Of(value));
}
