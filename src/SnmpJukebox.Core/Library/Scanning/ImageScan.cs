using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Scanning;

internal sealed class ImageScan(KnownFiles known, IReadOnlyList<string> folders, LegacyText legacyText, DateTime now)
{
    public List<SkippedFile> Run(FolderWalk walk) => (known, folders, legacyText, now, walk) is var _ ? [] : [];
}
