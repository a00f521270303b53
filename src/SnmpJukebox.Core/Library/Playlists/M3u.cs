using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Playlists;

public static class M3u
{
    private const int LargestFile = 8 << 20;

    public static bool IsNamed(string path) => Path.GetExtension(path.AsSpan()) is var extension
        && (extension.Equals(".m3u", StringComparison.OrdinalIgnoreCase) || extension.Equals(".m3u8", StringComparison.OrdinalIgnoreCase));

    /// <summary>The paths in a playlist, with forward slashes. Nothing that they name is touched.</summary>
    public static IEnumerable<string> Read(string path, LegacyText legacyText) => UnicodeText.Lines(UnicodeText.ReadBytes(path, LargestFile), legacyText)
        .Select(line => line.Trim().Trim('"'))
        .Where(line => line != "" && !line.StartsWith('#'))
        .Select(line => line.StartsWith("file:", StringComparison.OrdinalIgnoreCase) && Uri.TryCreate(line.Replace("#", "%23", StringComparison.Ordinal), UriKind.Absolute, out var uri) ? uri.LocalPath : line)
        .Where(line => !line.Any(char.IsControl))
        .Select(line => line.Replace('\\', '/'));
}
