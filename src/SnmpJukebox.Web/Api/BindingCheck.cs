using System.Globalization;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Microsoft.Net.Http.Headers;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>Refuses, with a sentence, the input that the generated binding of any route would crash on or refuse without one.</summary>
internal static class BindingCheck
{
    public static async Task CheckAsync(HttpContext context, RequestDelegate next)
    {
        var marks = context.GetEndpoint()?.Metadata ?? EndpointMetadataCollection.Empty;
        var parameters = marks.GetOrderedMetadata<IParameterBindingMetadata>();
        foreach (var parameter in parameters)
        {
            CheckValue(context.Request, parameter);
        }

        var bodyType = marks.GetMetadata<IAcceptsMetadata>()?.RequestType;
        if (bodyType is not null)
        {
            CheckCharset(context.Request);

            // A body that is refused is read again, to say why. The route's limit bounds it, so it never goes to a file.
            context.Request.EnableBuffering(bufferThreshold: int.MaxValue);
        }

        try
        {
            await next(context);
        }
        catch (BadHttpRequestException refusal) when (refusal.StatusCode == StatusCodes.Status400BadRequest)
        {
            CheckNoneIsMissing(context.Request, parameters);
            if (bodyType is not null)
            {
                await CheckBodyAsync(context, bodyType);
            }

            throw;
        }
    }

    private static string NameOf(IParameterBindingMetadata parameter) => JsonNamingPolicy.CamelCase.ConvertName(parameter.Name);

    /// <summary>From the path, or else the query.</summary>
    private static string? TextOf(HttpRequest request, IParameterBindingMetadata parameter)
    {
        if (request.RouteValues.TryGetValue(parameter.Name, out var part))
        {
            return $"{part}";
        }

        return request.Query.TryGetValue(parameter.Name, out var text) ? text.ToString() : null;
    }

    // The binding gives no reason when it refuses an optional parameter, and takes an empty one for the default.
    private static void CheckValue(HttpRequest request, IParameterBindingMetadata parameter)
    {
        if (TextOf(request, parameter) is not { } text)
        {
            return;
        }

        var declared = parameter.ParameterInfo.ParameterType;
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        var fits = Type.GetTypeCode(type) switch
        {
            TypeCode.Int32 => int.TryParse(text, CultureInfo.InvariantCulture, out _),
            TypeCode.UInt32 => uint.TryParse(text, CultureInfo.InvariantCulture, out _),
            TypeCode.Int64 => long.TryParse(text, CultureInfo.InvariantCulture, out _),
            TypeCode.Boolean => bool.TryParse(text, out _),
            _ => true,
        };
        if (!fits)
        {
            throw ProblemException.Invalid($"\"{NameOf(parameter)}\" is {BodyFaults.Describe(type)}, and \"{text}\" is not.");
        }
    }

    private static void CheckNoneIsMissing(HttpRequest request, IEnumerable<IParameterBindingMetadata> parameters)
    {
        var missing = parameters
            .Where(parameter => parameter.HasTryParse || parameter.ParameterInfo.ParameterType == typeof(string))
            .Where(parameter => !parameter.IsOptional && !parameter.ParameterInfo.HasDefaultValue)
            .FirstOrDefault(parameter => TextOf(request, parameter) is null);
        if (missing is not null)
        {
            throw ProblemException.Invalid($"The query needs \"{NameOf(missing)}\".");
        }
    }

    private static async Task CheckBodyAsync(HttpContext context, Type bodyType)
    {
        var options = context.RequestServices.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;
        context.Request.Body.Position = 0;
        if (await BodyFaults.FindAsync(context.Request.Body, options.GetTypeInfo(bodyType), context.RequestAborted) is { } sentence)
        {
            throw ProblemException.Invalid(sentence);
        }
    }

    private static void CheckCharset(HttpRequest request)
    {
        if (!MediaTypeHeaderValue.TryParse(request.ContentType, out var type) || !type.Charset.HasValue)
        {
            return;
        }

        var charset = HeaderUtilities.RemoveQuotes(type.Charset).ToString();
        try
        {
            // HTTP allows quotes around the name, and the binding does not.
            request.ContentType = $"{type.MediaType}; charset={Encoding.GetEncoding(charset).WebName}";
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw new ProblemException(StatusCodes.Status415UnsupportedMediaType, $"The charset \"{charset}\" is unknown; send utf-8.");
        }
    }
}
