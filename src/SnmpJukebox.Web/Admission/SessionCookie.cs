namespace SnmpJukebox.Web.Admission;

/// <summary>The cookie in which a browser keeps its session's token.</summary>
internal static class SessionCookie
{
    public static string? Read(HttpContext context) => context.Request.Cookies[Name(context)];

    public static void Write(HttpContext context, string token)
    {
        var options = new CookieOptions
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Strict,
            Secure = context.Request.IsHttps,
            MaxAge = SessionStore.SessionLength,
        };
        context.Response.Cookies.Append(Name(context), token, options);
    }

    public static void Delete(HttpContext context) => context.Response.Cookies.Delete(Name(context));

    // Browsers share cookies among a host's ports.
    private static string Name(HttpContext context) => $"snmpjukebox-{context.Connection.LocalPort}";
}
