using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.Routing;
using Microsoft.OpenApi;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Reporting;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>The play log, sent as it is read.</summary>
internal sealed class ReportRoute(Jukebox jukebox)
{
    // Each takes a core for some seconds, and the music needs one too.
    private const int MostAtOnce = 4;

    private int _running;

    public void Map(RouteGroupBuilder api) => api.MapTag("Report")
        .MapGet("/report", SendAsync)
        .WithMetadata(new GuardedBy(Operation.ReadPlayLog, "Only a writer may read the report."))
        .WithSummary("What has played, the oldest first. from and to are local dates, by is \"song\", and format is \"json\" or \"csv\".")
        .WithDescription("With limit, only so many: the latest plays with the latest first, or the most played songs.")
        .AddOpenApiOperationTransformer(Describe);

    private static Task Describe(OpenApiOperation operation, OpenApiOperationTransformerContext _1, CancellationToken _2)
    {
        var row = new OpenApiSchema { AnyOf = [SchemaOf(PlayLogReader.PlayColumns), SchemaOf(PlayLogReader.SongColumns)] };
        operation.Responses ??= [];
        operation.Responses["200"] = new OpenApiResponse
        {
            Description = "OK",
            Content = new Dictionary<string, OpenApiMediaType>
            {
                ["application/json"] = new() { Schema = new OpenApiSchema { Type = JsonSchemaType.Array, Items = row } },
                ["text/csv"] = new() { Schema = new OpenApiSchema { Type = JsonSchemaType.String } },
            },
        };
        return Task.CompletedTask;
    }

    private static OpenApiSchema SchemaOf(IReadOnlyList<ReportColumn> columns) => new()
    {
        Type = JsonSchemaType.Object,
        Required = columns.Select(column => column.Name).ToHashSet(),
        Properties = columns.ToDictionary(column => column.Name, IOpenApiSchema (column) => SchemaOf(column.Kind)),
    };

    private static OpenApiSchema SchemaOf(CellKind kind) => kind switch
    {
        CellKind.Time => new() { Type = JsonSchemaType.String, Format = "date-time" },
        CellKind.Seconds => new() { Type = JsonSchemaType.Number | JsonSchemaType.Null },
        CellKind.Count => new() { Type = JsonSchemaType.Integer },
        _ => new() { Type = JsonSchemaType.String },
    };

    private static bool IsCsv(string? format) => format?.Trim().ToLowerInvariant() switch
    {
        null or "json" => false,
        "csv" => true,
        _ => throw ProblemException.Invalid("The format is json or csv."),
    };

    private static int? CheckLimit(int? limit) =>
        limit is null or > 0 ? limit : throw ProblemException.Invalid("\"limit\" is 1 or more; leave it out for every row.");

    private static async Task WriteAsync(HttpContext context, Report report, bool isCsv)
    {
        var response = context.Response;
        foreach (var piece in isCsv ? CsvReport.Pieces(report) : JsonReport.Pieces(report))
        {
            // Not before the first page has been read, which may fail.
            if (!response.HasStarted)
            {
                response.ContentType = isCsv ? "text/csv; charset=utf-8" : "application/json; charset=utf-8";
                response.Headers.ContentDisposition = isCsv ? "attachment; filename=report.csv" : "inline";
            }

            await response.Body.WriteAsync(piece, context.RequestAborted);
        }
    }

    private async Task SendAsync(HttpContext context, string? from, string? to, string? zone, string? by, string? format, int? limit)
    {
        var isCsv = IsCsv(format);
        var query = Parse(from, to, by) with { Limit = CheckLimit(limit) };
        try
        {
            if (Interlocked.Increment(ref _running) > MostAtOnce)
            {
                var sentence = $"{MostAtOnce} reports are being sent; try again shortly.";
                throw new ProblemException(StatusCodes.Status503ServiceUnavailable, sentence) { RetryAfterSeconds = 5 };
            }

            using var reader = new PlayLogReader(jukebox.PlayLog.DatabasePath);
            var zones = ZonesFor(Visitor.Of(context).Actor, zone?.Trim(), reader);
            await WriteAsync(context, reader.Read(query with { Zones = zones }), isCsv);
        }
        finally
        {
            Interlocked.Decrement(ref _running);
        }
    }

    private ReportQuery Parse(string? from, string? to, string? by)
    {
        try
        {
            return ReportQuery.Parse(from, to, by, jukebox.State.Schedule.TimeZone, jukebox.Now);
        }
        catch (FormatException exception)
        {
            throw ProblemException.Invalid(exception.Message);
        }
    }

    // For someone who is confined, the other zones do not exist. The rest may also name one that has been given up.
    private IReadOnlyList<string>? ZonesFor(Actor actor, string? name, PlayLogReader reader)
    {
        if (name is null)
        {
            return actor.Zones;
        }

        var usable = actor.Zones ?? jukebox.State.Zones.Select(zone => zone.Name);
        var isKnown = usable.Contains(name, StringComparer.OrdinalIgnoreCase) || (actor.Zones is null && reader.KnowsZone(name));
        return isKnown ? [name] : throw ProblemException.NotFound("zone");
    }
}
