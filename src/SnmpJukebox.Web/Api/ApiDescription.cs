using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.Routing;
using Microsoft.OpenApi;

namespace SnmpJukebox.Web.Api;

/// <summary>Shapes /openapi/v1.json. Generated clients name their code after its schemas and tags, so those stay as released.</summary>
internal static class ApiDescription
{
    /// <summary>The tag of the session's routes, and of artists, albums, genres and years.</summary>
    public const string GeneralTag = "SnmpJukebox.Web";

    public const string AnnouncementsTag = "Announcements";

    public static void Configure(OpenApiOptions options)
    {
        options.CreateSchemaReferenceId = SchemaName;
        options.AddSchemaTransformer(ListEnumWords);
        options.AddSchemaTransformer(DescribeCommaList);
        options.AddDocumentTransformer(SetTitle);
    }

    /// <summary>A group for the routes that are listed under one tag.</summary>
    public static RouteGroupBuilder MapTag(this RouteGroupBuilder api, string tag) => api.MapGroup("").WithTags(tag);

    /// <summary>For a route that reads its own body, whatever the media type.</summary>
    public static Task TakeAnyFile(OpenApiOperation operation, OpenApiOperationTransformerContext _1, CancellationToken _2)
    {
        var file = new OpenApiMediaType { Schema = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" } };
        operation.RequestBody = new OpenApiRequestBody
        {
            Required = true,
            Content = new Dictionary<string, OpenApiMediaType> { ["application/octet-stream"] = file },
        };
        return Task.CompletedTask;
    }

    private static string? SchemaName(JsonTypeInfo json) =>
        json.Type == typeof(SongRequest) ? "Wish" : OpenApiOptions.CreateDefaultSchemaReferenceId(json);

    // The framework cannot tell what a converter of our own takes.
    private static Task ListEnumWords(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken _)
    {
        var declared = context.JsonTypeInfo.Type;
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (!type.IsEnum)
        {
            return Task.CompletedTask;
        }

        schema.Enum = [.. EnumWords.AllOf(type).Select(word => JsonValue.Create(word))];
        var isNullable = type != declared;
        if (isNullable)
        {
            schema.Enum.Add(null!);
        }

        return Task.CompletedTask;
    }

    private static Task DescribeCommaList(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken _)
    {
        if (context.JsonTypeInfo.Type == typeof(CommaList))
        {
            var name = new OpenApiSchema { Type = JsonSchemaType.String };
            schema.OneOf = [name, new OpenApiSchema { Type = JsonSchemaType.Array, Items = name }];
        }

        return Task.CompletedTask;
    }

    private static Task SetTitle(OpenApiDocument document, OpenApiDocumentTransformerContext _1, CancellationToken _2)
    {
        document.Info.Title = "SnmpJukebox";
        return Task.CompletedTask;
    }
}
