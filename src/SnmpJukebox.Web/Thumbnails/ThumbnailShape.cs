namespace SnmpJukebox.Web.Thumbnails;

/// <param name="Size">The longer side. A smaller picture is not enlarged.</param>
/// <param name="IsReflected">The picture fills a square of that size, and its mirror image fades to black in another below.</param>
internal readonly record struct ThumbnailShape(int Size, bool IsReflected = false);
