namespace SnmpJukebox.Web;

/// <summary>The page's embedded files. Each has a route of its own, so no request names a path.</summary>
internal static class PageFiles
{
    private static readonly Dictionary<string, string> MediaTypes = new() { [".html"] = "text/html", [".css"] = "text/css", [".js"] = "text/javascript", [".svg"] = "image/svg+xml" };

    public static void Map(WebApplication app)
    {
        var assembly = typeof(PageFiles).Assembly;
        foreach (var name in assembly.GetManifestResourceNames())
        {
            var mediaType = MediaTypes[Path.GetExtension(name)] + "; charset=utf-8";
            app.MapMethods(name == "index.html" ? "/" : "/" + name, ["GET", "HEAD"], context => Results.Stream(assembly.GetManifestResourceStream(name) ?? Stream.Null, mediaType).ExecuteAsync(context));
        }
    }
}
