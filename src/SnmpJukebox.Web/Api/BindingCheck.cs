using System.Globalization;
using System.Text;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Net.Http.Headers;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>Refuses, with a sentence, the input that the generated binding of any route would crash on or refuse without one.</summary>
internal static class BindingCheck
{
    public static Task CheckAsync(HttpContext context, RequestDelegate next)
    {
        var marks = context.GetEndpoint()?.Metadata ?? EndpointMetadataCollection.Empty;
        foreach (var parameter in marks.GetOrderedMetadata<IParameterBindingMetadata>())
        {
            CheckNumber(context.Request, parameter);
        }

        if (marks.GetMetadata<IAcceptsMetadata>() is not null)
        {
            CheckCharset(context.Request);
        }

        return next(context);
    }

    // The binding gives no reason when it refuses an optional parameter, and takes an empty one for the default.
    private static void CheckNumber(HttpRequest request, IParameterBindingMetadata parameter)
    {
        if (request.RouteValues.ContainsKey(parameter.Name) || !request.Query.TryGetValue(parameter.Name, out var text))
        {
            return;
        }

        var declared = parameter.ParameterInfo.ParameterType;
        var fits = Type.GetTypeCode(Nullable.GetUnderlyingType(declared) ?? declared) switch
        {
            TypeCode.Int32 => int.TryParse(text, CultureInfo.InvariantCulture, out _),
            TypeCode.UInt32 => uint.TryParse(text, CultureInfo.InvariantCulture, out _),
            _ => true,
        };
        if (!fits)
        {
            throw ProblemException.Invalid($"{parameter.Name} is one whole number within its range, and \"{text}\" is not.");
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
