using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace SnmpJukebox.Web.Api;

/// <summary>An enum as one of its words. .NET's own converter also takes "off, one", and makes a third value of it.</summary>
internal sealed class OneWordConverter : JsonConverterFactory, IOpenApiSchemaTransformer
{
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter?)Activator.CreateInstance(typeof(WordOf<>).MakeGenericType(typeToConvert));

    public Task TransformAsync(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancellationToken)
    {
        if ((Nullable.GetUnderlyingType(context.JsonTypeInfo.Type) ?? context.JsonTypeInfo.Type) is { IsEnum: true } type)
        {
            schema.Enum = [.. Enum.GetValues(type).Cast<Enum>().Select(value => JsonValue.Create(Step.Label(value)))];
            if (type != context.JsonTypeInfo.Type)
            {
                schema.Enum.Add(null!);
            }
        }

        return Task.CompletedTask;
    }

    private sealed class WordOf<T> : JsonConverter<T>
        where T : struct, Enum
    {
        private static readonly Dictionary<string, T> Values = Enum.GetValues<T>().ToDictionary(value => Step.Label(value), StringComparer.OrdinalIgnoreCase);

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Values.TryGetValue(reader.GetString() ?? "", out var value) ? value : throw new JsonException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteStringValue(Step.Label(value));
    }
}
