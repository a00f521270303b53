namespace SnmpJukebox.Core.Library.Playlists;

/// <summary>The URLs in playlists. Few are well formed, so <see cref="Uri"/> would refuse or misread them.</summary>
internal static class PlaylistUrl
{
    private const string Separator = "://";

    private static readonly string[] FileSchemes = ["file:", "smb:", "cifs:", "nfs:", "afp:"];

    /// <summary>Whether it names a file, here or on a share.</summary>
    public static bool IsFile(string line) => Array.Exists(FileSchemes, scheme => line.StartsWith(scheme, StringComparison.OrdinalIgnoreCase));

    /// <summary>Any other URL. One letter is a drive, and no scheme.</summary>
    public static bool IsStream(string line) => line.IndexOf(Separator, StringComparison.Ordinal) > 1 && !IsFile(line);

    /// <summary>A file's path, still escaped. On another machine it is //host/path, with no user or password.</summary>
    public static string PathOf(string url)
    {
        var path = url[(url.IndexOf(':') + 1)..];
        if (path is ['/', '/', .. var rest])
        {
            path = PathAfterSlashes(rest);
        }

        return path is ['/', _, ':', '/', ..] ? path[1..] : path;
    }

    /// <summary>Enough to know a stream by. A password may be before the host, among the folders or in the query.</summary>
    public static string WithoutSecrets(string url)
    {
        var start = url.IndexOf(Separator, StringComparison.Ordinal) + Separator.Length;
        var scheme = url[..start];
        var rest = url[start..];
        var afterUser = rest.LastIndexOf('@') + 1;
        if (rest.AsSpan(0, afterUser).ContainsAny("/?#"))
        {
            // The "@" may end a password with such a character in it, or be part of one.
            return scheme + "...";
        }

        var names = rest[afterUser..].Split('?', '#', ';', '|', '&', ' ')[0].Split('/');
        return scheme + (names.Length > 2 ? $"{names[0]}/.../{names[^1]}" : string.Join('/', names));
    }

    private static string PathAfterSlashes(string rest)
    {
        if (rest is ['/', ..] or [_, ':', '/', ..])
        {
            return rest;
        }

        var host = rest.Split('/')[0];
        if (host.Equals("localhost", StringComparison.OrdinalIgnoreCase))
        {
            return rest[host.Length..];
        }

        // A password that was not escaped may hold "/" and "@", and a song's name may hold "@" too.
        var firstAt = rest.IndexOf('@');
        if (firstAt < 0 || !host.AsSpan().ContainsAny(":@"))
        {
            return "//" + rest;
        }

        var endOfHost = (rest + "/").IndexOf('/', firstAt);
        return "//" + rest[(rest.LastIndexOf('@', endOfHost - 1) + 1)..];
    }
}
