namespace SnmpJukebox.Web;

/// <summary>The page's embedded files. Each has a route of its own, so no request names a path.</summary>
internal static class PageFiles
{
    private static readonly Dictionary<string, string> MediaTypes = new()
    {
        [".html"] = "text/html",
        [".css"] = "text/css",
        [".js"] = "text/javascript",
        [".svg"] = "image/svg+xml",
    };

    public static void Map(WebApplication app)
    {
        foreach (var name in typeof(PageFiles).Assembly.GetManifestResourceNames())
        {
            var route = name == "index.html" ? "/" : "/" + name;
            var mediaType = MediaTypes[Path.GetExtension(name)] + "; charset=utf-8";
            app.MapMethods(route, ["GET", "HEAD"], context => SendAsync(context, name, mediaType));
        }
    }

    private static Task SendAsync(HttpContext context, string name, string mediaType)
    {
        var content = typeof(PageFiles).Assembly.GetManifestResourceStream(name) ?? Stream.Null;
        return Results.Stream(content, mediaType).ExecuteAsync(context);
    }
}
