using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Playlists;

public static class M3u
{
    public static bool IsNamed(string path) =>
        path.EndsWith(".m3u", StringComparison.OrdinalIgnoreCase) || path.EndsWith(".m3u8", StringComparison.OrdinalIgnoreCase);

    /// <summary>The paths in a playlist, with forward slashes. Nothing that they name is touched.</summary>
    public static IEnumerable<string> Read(string path, LegacyText legacyText) =>
        PlaylistFormats.Read(path, legacyText).Select(line => line.Text);
}
