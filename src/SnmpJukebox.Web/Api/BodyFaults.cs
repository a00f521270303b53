using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace SnmpJukebox.Web.Api;

/// <summary>Says in a sentence which field keeps a body from being read. The serializer's own words name .NET's types instead.</summary>
internal static class BodyFaults
{
    private const string NotJson = "The body is missing, or is not valid JSON.";

    /// <summary>Null if it finds no fault.</summary>
    public static async Task<string?> FindAsync(Stream body, JsonTypeInfo expected, CancellationToken cancellation)
    {
        try
        {
            using var document = await JsonDocument.ParseAsync(body, cancellationToken: cancellation);
            var root = document.RootElement;
            return root.ValueKind == JsonValueKind.Object ? InValue(root, expected, path: "") : "The body is a JSON object, in braces.";
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            // The second comes of a field's name that is not valid text.
            return NotJson;
        }
    }

    /// <summary>What a value of this type is, such as "true or false".</summary>
    public static string Describe(Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (type.IsEnum)
        {
            return $"one of {string.Join(", ", EnumWords.AllOf(type))}";
        }

        return Type.GetTypeCode(type) switch
        {
            TypeCode.Boolean => "true or false",
            TypeCode.String => "valid text in quotes",
            TypeCode.Single or TypeCode.Double or TypeCode.Decimal => "a number",
            >= TypeCode.SByte and <= TypeCode.UInt64 => "one whole number within its range",
            _ when type == typeof(CommaList) => "a list of texts, or one text with commas between",
            _ => "of another form, which /openapi/v1.json describes",
        };
    }

    private static string? InValue(JsonElement value, JsonTypeInfo expected, string path)
    {
        if (expected.Kind == JsonTypeInfoKind.Object && value.ValueKind == JsonValueKind.Object)
        {
            return InObject(value, expected, prefix: path == "" ? "" : path + ".");
        }

        if (expected is { Kind: JsonTypeInfoKind.Enumerable, ElementType: { } itemType } && value.ValueKind == JsonValueKind.Array)
        {
            var item = expected.Options.GetTypeInfo(itemType);
            return value.EnumerateArray().Select((each, place) => InValue(each, item, $"{path}[{place}]")).FirstOrDefault(IsFault);
        }

        try
        {
            _ = value.Deserialize(expected);
            return null;
        }
        catch (JsonException)
        {
            return WrongType(expected, path);
        }
    }

    private static string? InObject(JsonElement value, JsonTypeInfo expected, string prefix)
    {
        var given = value.EnumerateObject().ToList();
        if (given.Select(field => InField(field, expected, prefix)).FirstOrDefault(IsFault) is { } fault)
        {
            return fault;
        }

        var missing = expected.Properties
            .Where(property => property.IsRequired && !given.Exists(field => IsNamed(property, field)))
            .Select(property => $"\"{prefix}{property.Name}\"")
            .ToList();
        return missing.Count > 0 ? $"The body needs {string.Join(" and ", missing)}." : null;
    }

    private static string? InField(JsonProperty field, JsonTypeInfo owner, string prefix)
    {
        var path = prefix + field.Name;
        if (owner.Properties.FirstOrDefault(each => IsNamed(each, field)) is not { } property)
        {
            var known = owner.Properties.Where(each => each.Set is not null || each.AssociatedParameter is not null);
            return owner.UnmappedMemberHandling == JsonUnmappedMemberHandling.Skip
                ? null
                : $"There is no field \"{path}\". There are: {string.Join(", ", known.Select(each => each.Name))}.";
        }

        var expected = owner.Options.GetTypeInfo(property.PropertyType);
        if (field.Value.ValueKind == JsonValueKind.Null)
        {
            var mayBeNull = property.AssociatedParameter?.IsNullable ?? property.IsSetNullable;
            return mayBeNull ? null : WrongType(expected, path);
        }

        return InValue(field.Value, expected, path);
    }

    private static string WrongType(JsonTypeInfo expected, string path)
    {
        var form = expected.Kind switch
        {
            JsonTypeInfoKind.Enumerable => "a list",
            JsonTypeInfoKind.Object or JsonTypeInfoKind.Dictionary => "an object",
            _ => Describe(expected.Type),
        };
        return $"The field \"{path}\" is {form}.";
    }

    private static bool IsNamed(JsonPropertyInfo property, JsonProperty field) =>
        property.Name.Equals(field.Name, StringComparison.OrdinalIgnoreCase);

    private static bool IsFault(string? sentence) => sentence is not null;
}
