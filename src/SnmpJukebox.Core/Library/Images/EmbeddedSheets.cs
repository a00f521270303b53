using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Images;

internal static class EmbeddedSheets
{
    public static string? Read(AudioFile file, LegacyText legacyText) => null;
}
