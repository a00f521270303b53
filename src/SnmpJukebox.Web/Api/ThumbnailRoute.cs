using System.Security.Cryptography;
using Microsoft.AspNetCore.Routing;
using Microsoft.Net.Http.Headers;
using SnmpJukebox.Core;
using SnmpJukebox.Web.Admission;
using SnmpJukebox.Web.Thumbnails;

namespace SnmpJukebox.Web.Api;

/// <summary>A song's cover, small enough for a list or a grid.</summary>
internal sealed class ThumbnailRoute(Jukebox jukebox, ThumbnailCache thumbnails)
{
    private const int Small = 96;
    private const int Large = 320;

    public void Map(RouteGroupBuilder api) => api.MapTag("LibraryRoutes")
        .MapGet("/songs/{id}/thumbnail", SendAsync)
        .Produces(StatusCodes.Status200OK, null, "image/jpeg", Webp.MediaType)
        .WithSummary($"A song's cover, scaled down to a size of {Small} or {Large} pixels. A WebP is sent as it is.");

    private async Task SendAsync(uint id, HttpContext context, int size = Small)
    {
        if (size is not (Small or Large))
        {
            throw ProblemException.Invalid($"\"size\" is {Small} or {Large}.");
        }

        var song = jukebox.State.Catalogue.Find(id) ?? throw ProblemException.NotFound("song");
        var picture = await thumbnails.GetAsync(song, size, context.RequestAborted);
        if (picture.Length == 0)
        {
            throw ProblemException.NotFound("picture");
        }

        var tag = new EntityTagHeaderValue($"\"{Convert.ToHexStringLower(SHA256.HashData(picture))}\"");
        context.Response.Headers.CacheControl = "private, max-age=600";
        await Results.Bytes(picture, Webp.Is(picture) ? Webp.MediaType : "image/jpeg", entityTag: tag).ExecuteAsync(context);
    }
}
