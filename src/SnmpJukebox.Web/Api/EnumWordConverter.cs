using System.Text.Json;
using System.Text.Json.Serialization;

namespace SnmpJukebox.Web.Api;

/// <summary>An enum as one of its words. .NET's own converter also takes "off, one", and makes a third value of it.</summary>
internal sealed class EnumWordConverter<T> : JsonConverter<T>
    where T : struct, Enum
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        EnumWords.Find<T>(reader.GetString() ?? "") ?? throw new JsonException();

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(EnumWords.Of(value));
}
