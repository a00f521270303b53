using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Settings.Toml;

internal static class TextFile
{
    /// <summary>With plain line ends. Bytes that are neither UTF-8 nor UTF-16 become U+FFFD.</summary>
    public static string Read(string path) => string.Join('\n', UnicodeText.Lines(UnicodeText.ReadBytes(path, mostBytes: 1 << 20)));
}
