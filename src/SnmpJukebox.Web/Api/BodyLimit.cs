using Microsoft.AspNetCore.Http.Metadata;

namespace SnmpJukebox.Web.Api;

/// <summary>Marks a route that takes a larger body than the others, with its limit in bytes.</summary>
internal sealed record BodyLimit(long? MaxRequestBodySize) : IRequestSizeLimitMetadata;
