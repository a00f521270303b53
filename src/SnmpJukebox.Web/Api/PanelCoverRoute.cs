using System.Globalization;
using System.Net;
using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Web.Admission;
using SnmpJukebox.Web.Thumbnails;

namespace SnmpJukebox.Web.Api;

/// <summary>Covers where a Qsonix panel looks for them. A panel cannot log in, so its address admits it.</summary>
internal sealed class PanelCoverRoute(
    Jukebox jukebox, ThumbnailRoute thumbnails, Authentication authentication, Predicate<IPAddress> admits)
{
    private const uint UsualSize = 320;
    private const uint LargestSize = 1000;

    public void Map(IEndpointRouteBuilder routes) =>
        routes.MapGet("/WebServices/CoverArtImage.aspx", new RequestDelegate(SendAsync)).ExcludeFromDescription();

    private static uint? NumberIn(IQueryCollection query, string name)
    {
        if (!query.TryGetValue(name, out var text))
        {
            return null;
        }

        return uint.TryParse(text.ToString(), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw ProblemException.Invalid($"\"{name}\" is one whole number.");
    }

    private static ThumbnailShape ShapeOf(IQueryCollection query)
    {
        var size = NumberIn(query, "Size") ?? UsualSize;
        if (size is 0 or > LargestSize)
        {
            throw ProblemException.Invalid($"\"Size\" is from 1 to {LargestSize}.");
        }

        return new ThumbnailShape((int)size, IsReflected: query["Reflect"].ToString().Equals("ON", StringComparison.OrdinalIgnoreCase));
    }

    private Task SendAsync(HttpContext context)
    {
        if (!admits(ClientAddress.Of(context, authentication.Guestlist.TrustedProxies)))
        {
            throw new ProblemException(
                StatusCodes.Status404NotFound, "Covers are here only for the addresses that a Qsonix controller admits.");
        }

        var query = context.Request.Query;
        return thumbnails.SendCoverAsync(SongOf(query), ShapeOf(query), context);
    }

    private Song SongOf(IQueryCollection query)
    {
        var catalogue = jukebox.State.Catalogue;
        return (NumberIn(query, "AlbumID"), NumberIn(query, "TrackID")) switch
        {
            ({ } album, null) => catalogue.FindGroup(GroupKind.Album, album)?.Songs[0] ?? throw ProblemException.NotFound("album"),
            (null, { } track) => catalogue.Find(track) ?? throw ProblemException.NotFound("track"),
            _ => throw ProblemException.Invalid("Give either \"AlbumID\" or \"TrackID\"."),
        };
    }
}
