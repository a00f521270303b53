using System.Text.Json.Nodes;

namespace SnmpJukebox.EndToEnd.Tests.Released;

/// <summary>The routes and their JSON fields, from an OpenAPI document. A schema's name is no promise, and is left out.</summary>
internal sealed class RouteFacts(JsonNode document)
{
    private readonly List<string> _facts = [];

    // The schemas on the way down, so that one which holds itself has an end.
    private readonly HashSet<string> _open = [];

    private enum Direction
    {
        Request,
        Response,
    }

    public List<string> Read()
    {
        foreach (var (path, methods) in Members(document["paths"]))
        {
            foreach (var (method, operation) in Members(methods))
            {
                var route = $"{method.ToUpperInvariant()} {path}";
                _facts.Add($"{route}: is a route");
                AddParameters(route, operation!);
                AddRequestBody(route, operation!["requestBody"]);
                AddResponses(route, operation);
            }
        }

        return _facts;
    }

    private static JsonObject Members(JsonNode? node) => node?.AsObject() ?? [];

    private static JsonArray Items(JsonNode? node) => node?.AsArray() ?? [];

    private static bool IsRequired(JsonNode? node) => (bool?)node?["required"] == true;

    private static string[] TypesOf(JsonNode schema) => schema["type"] switch
    {
        null => [],
        JsonArray types => [.. types.Select(type => $"{type}")],
        var type => [$"{type}"],
    };

    private void AddParameters(string route, JsonNode operation)
    {
        foreach (var parameter in Items(operation["parameters"]))
        {
            var name = $"{parameter!["in"]} {parameter["name"]}";
            AddSchema($"{route} {name}", parameter["schema"], Direction.Request);
            if (IsRequired(parameter))
            {
                _facts.Add($"{route}: {RecordFile.Requires} {name}");
            }
        }
    }

    private void AddRequestBody(string route, JsonNode? body)
    {
        if (IsRequired(body))
        {
            _facts.Add($"{route}: {RecordFile.Requires} a body");
        }

        foreach (var (mediaType, content) in Members(body?["content"]))
        {
            _facts.Add($"{route}: takes {mediaType}");
            AddSchema($"{route} body", content!["schema"], Direction.Request);
        }
    }

    private void AddResponses(string route, JsonNode operation)
    {
        foreach (var (status, response) in Members(operation["responses"]))
        {
            _facts.Add($"{route}: answers {status}");
            foreach (var (mediaType, content) in Members(response!["content"]))
            {
                _facts.Add($"{route}: answers {status} with {mediaType}");

                // RFC 9457 fixes the fields of a problem. An event stream's schema does not describe what is sent.
                if (mediaType == "application/json")
                {
                    AddSchema($"{route} {status} reply", content!["schema"], Direction.Response);
                }
            }
        }
    }

    private void AddSchema(string subject, JsonNode? schema, Direction direction)
    {
        if (schema is not JsonObject)
        {
            return;
        }

        if (schema["$ref"] is { } reference)
        {
            AddReferenced(subject, $"{reference}".Split('/')[^1], direction);
            return;
        }

        foreach (var alternative in Items(schema["oneOf"] ?? schema["anyOf"]))
        {
            AddSchema(subject, alternative, direction);
        }

        AddValues(subject, schema, direction);
        AddSchema($"{subject}[]", schema["items"], direction);
        AddFields(subject, schema, direction);
    }

    private void AddReferenced(string subject, string name, Direction direction)
    {
        if (_open.Add(name))
        {
            AddSchema(subject, document["components"]!["schemas"]![name], direction);
            _open.Remove(name);
        }
    }

    private void AddValues(string subject, JsonNode schema, Direction direction)
    {
        foreach (var type in TypesOf(schema))
        {
            _facts.Add(TypeFact(subject, type, schema["format"], direction));
        }

        foreach (var word in Items(schema["enum"]))
        {
            _facts.Add(word is null ? TypeFact(subject, "null", null, direction) : $"{subject}: may be {word.ToJsonString()}");
        }

        if (schema["default"] is { } standard)
        {
            _facts.Add($"{subject}: is by default {standard.ToJsonString()}");
        }
    }

    // A null in a reply asks something of the caller, so a field may stop being null and may not start.
    private static string TypeFact(string subject, string type, JsonNode? format, Direction direction) => type switch
    {
        "null" when direction == Direction.Response => $"{subject}: {RecordFile.Requires} a check for null",
        "null" => $"{subject}: may be null",
        _ => $"{subject}: is {type} {format}".TrimEnd(),
    };

    private void AddFields(string subject, JsonNode schema, Direction direction)
    {
        foreach (var (name, field) in Members(schema["properties"]))
        {
            AddSchema($"{subject}.{name}", field, direction);
        }

        foreach (var name in Items(schema["required"]))
        {
            _facts.Add(direction == Direction.Request ? $"{subject}: {RecordFile.Requires} {name}" : $"{subject}: always has {name}");
        }
    }
}
