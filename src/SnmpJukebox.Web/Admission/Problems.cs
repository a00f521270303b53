using Microsoft.AspNetCore.Http.Features;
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
            var problem = Explain(exception, context);
            if (problem.Status == StatusCodes.Status500InternalServerError)
            {
                LogFault(logger, exception);
            }

            if (problem.RetryAfterSeconds is { } seconds)
            {
                response.Headers.RetryAfter = $"{seconds}";
            }

            if (problem.Status == StatusCodes.Status401Unauthorized)
            {
                response.Headers.WWWAuthenticate = "Bearer";
            }

            response.StatusCode = problem.Status;
            detail = problem.Message;
        }

        // Routing and binding may refuse with a bare status, and throw nothing.
        if (response.StatusCode >= StatusCodes.Status400BadRequest && !response.HasStarted)
        {
            await Results.Problem(detail ?? SentenceFor(response.StatusCode, context), statusCode: response.StatusCode).ExecuteAsync(context);
        }
    }

    private static ProblemException Explain(Exception exception, HttpContext context) => exception switch
    {
        ProblemException problem => problem,
        BadHttpRequestException bad => new(bad.StatusCode, SentenceFor(bad.StatusCode, context)),
        _ => new(StatusCodes.Status500InternalServerError, "The agent's log says what went wrong."),
    };

    private static string SentenceFor(int status, HttpContext context) => status switch
    {
        StatusCodes.Status404NotFound => "There is no such route; /openapi/v1.json lists them.",
        StatusCodes.Status405MethodNotAllowed => $"This route takes {context.Response.Headers.Allow}.",
        StatusCodes.Status408RequestTimeout => "The body came too slowly.",
        StatusCodes.Status413PayloadTooLarge =>
            $"The body is at most {context.Features.Get<IHttpMaxRequestBodySizeFeature>()?.MaxRequestBodySize} bytes long here.",
        StatusCodes.Status415UnsupportedMediaType => "Send the body as JSON, with \"Content-Type: application/json\".",
        _ => "The request is malformed; /openapi/v1.json describes it.",
    };

    [LoggerMessage(LogLevel.Error, "A web request failed.")]
    private static partial void LogFault(ILogger logger, Exception exception);
}
