using System.Text.Json;
using Microsoft.Extensions.Logging;

namespace SnmpJukebox.Web.Admission;

/// <summary>Makes every error problem details (RFC 9457).</summary>
internal static partial class Problems
{
    public static async Task CatchAsync(HttpContext context, RequestDelegate next, ILogger logger)
    {
        var response = context.Response;
        string? detail = null;
        try
        {
            await next(context);
        }
        catch (Exception exception) when (!response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            var problem = Explain(exception);
            if (problem.Status == StatusCodes.Status500InternalServerError)
            {
                LogFault(logger, exception);
            }

            if (problem.RetryAfterSeconds is { } seconds)
            {
                response.Headers.RetryAfter = $"{seconds}";
            }

            response.StatusCode = problem.Status;
            detail = problem.Message;
        }

        // Routing refuses with a bare status, and throws nothing.
        if (response.StatusCode >= StatusCodes.Status400BadRequest && !response.HasStarted)
        {
            await Results.Problem(detail, statusCode: response.StatusCode).ExecuteAsync(context);
        }
    }

    private static ProblemException Explain(Exception exception) => exception switch
    {
        ProblemException problem => problem,
        BadHttpRequestException { InnerException: JsonException json } =>
            ProblemException.Invalid($"The body is wrong at {json.Path}; /openapi/v1.json describes it."),
        BadHttpRequestException bad => new(bad.StatusCode, bad.Message),
        _ => new(StatusCodes.Status500InternalServerError, "The agent's log says what went wrong."),
    };

    [LoggerMessage(LogLevel.Error, "A web request failed.")]
    private static partial void LogFault(ILogger logger, Exception exception);
}
