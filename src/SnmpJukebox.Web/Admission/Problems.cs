using System.Text.Json;
using Microsoft.Extensions.Logging;

namespace SnmpJukebox.Web.Admission;

/// <summary>Turns a request away, with a sentence for the person who made it.</summary>
internal sealed class ProblemException(int status, string sentence) : Exception(sentence)
{
    public int Status => status;

    public static ProblemException Invalid(string sentence) => new(StatusCodes.Status400BadRequest, sentence);

    public static ProblemException NotFound(string what) => new(StatusCodes.Status404NotFound, $"There is no such {what}.");
}

/// <summary>Makes every error problem details (RFC 9457).</summary>
internal static partial class Problems
{
    public static async Task CatchAsync(HttpContext context, RequestDelegate next, ILogger logger)
    {
        string? detail = null;
        try
        {
            await next(context);
        }
        catch (Exception exception) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            (context.Response.StatusCode, detail) = exception switch
            {
                ProblemException problem => (problem.Status, problem.Message),
                BadHttpRequestException { InnerException: JsonException json } => (StatusCodes.Status400BadRequest, $"The body is wrong at {json.Path}; /openapi/v1.json describes it."),
                BadHttpRequestException bad => (bad.StatusCode, bad.Message),
                _ => (StatusCodes.Status500InternalServerError, "The agent's log says what went wrong."),
            };
            if (context.Response.StatusCode == StatusCodes.Status500InternalServerError)
            {
                LogFault(logger, exception);
            }
        }

        if (context.Response is { StatusCode: >= StatusCodes.Status400BadRequest, HasStarted: false })
        {
            await Results.Problem(detail, statusCode: context.Response.StatusCode).ExecuteAsync(context);
        }
    }

    [LoggerMessage(LogLevel.Error, "A web request failed.")]
    private static partial void LogFault(ILogger logger, Exception exception);
}
