namespace SnmpJukebox.Core.Announcing;

/// <summary>Tells one version of a file from another, through any link. That of a file that is not there has a size of 0.</summary>
internal sealed record FileStamp(string Path, long Size, DateTime Modified)
{
    public static FileStamp Of(string path)
    {
        try
        {
            var named = new FileInfo(path);
            var file = (FileInfo?)named.ResolveLinkTarget(returnFinalTarget: true) ?? named;
            return new FileStamp(path, file.Length, file.LastWriteTimeUtc);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return new FileStamp(path, 0, default);
        }
    }
}
