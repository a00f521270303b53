using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Tags;

internal static class CreditTags
{
    /// <summary>None for a file that cannot be read.</summary>
    public static Credits Read(string path, LegacyText legacyText)
    {
        try
        {
            using var file = AudioFile.Open(path);
            var raw = TagBlocks.Read(file.Stream, file.Tags);
            raw.Repair(legacyText);
            return new Credits(TagValues.Join(raw[TagField.Composer]), TagValues.Join(raw[TagField.Isrc]));
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // It has gone or changed since it began to play. Its row still has the library's names.
            return Credits.None;
        }
    }
}
