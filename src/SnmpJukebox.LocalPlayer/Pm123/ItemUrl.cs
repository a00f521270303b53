using SnmpJukebox.Core.Library.Playlists;

namespace SnmpJukebox.LocalPlayer.Pm123;

/// <summary>How PM123 names a song or a list. A URL that we give fits on one line, and can be sent back in any command.</summary>
internal static class ItemUrl
{
    private const string FileScheme = "file://";

    /// <summary>A stream's has no secrets.</summary>
    public static string Of(Track track) => track.Url is null ? OfPath(track.Path) : Escaped(track.Name, special: "\";[] ");

    public static string OfPath(string path) => FileScheme + Escaped(path, special: "%\";[] ");

    /// <summary>The path in a file URL. Anything else stays as it is.</summary>
    public static string Plain(string name) =>
        name.StartsWith(FileScheme, StringComparison.OrdinalIgnoreCase) ? Uri.UnescapeDataString(name[FileScheme.Length..]) : name;

    /// <summary>A full path or a stream's URL; null for what can be neither.</summary>
    public static string? Resolve(string name, string folder)
    {
        if (PlaylistUrl.IsStream(name))
        {
            return name;
        }

        var path = Plain(name);
        return path == "" || path.Contains('\0') ? null : Path.GetFullPath(path, folder);
    }

    private static string Escaped(string text, string special)
    {
        bool IsPlain(char character) => !char.IsControl(character) && !char.IsWhiteSpace(character) && !special.Contains(character);
        return string.Concat(text.Select(character => IsPlain(character) ? $"{character}" : Uri.EscapeDataString($"{character}")));
    }
}
