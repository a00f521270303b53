using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Text;

/// <summary>Paths as people read and compare them.</summary>
internal static class PathText
{
    /// <summary>Valid text for a path that may be raw. Each name is judged alone, so that a folder reads alike for all its files.</summary>
    public static string Readable(string path, LegacyText legacyText) =>
        RawPath.IsRaw(path) ? string.Join('/', path.Split('/').Select(name => ReadableName(name, legacyText))) : path;

    /// <summary>The same for spellings that Windows or a Mac takes for one name: in either case, composed or not.</summary>
    public static string Folded(string path) => ComposedText.Of(Readable(path, LegacyText.Auto)).ToUpperInvariant();

    private static string ReadableName(string name, LegacyText legacyText)
    {
        var bytes = RawPath.ToBytes(name);
        return legacyText.ReaderFor([bytes])(bytes);
    }
}
