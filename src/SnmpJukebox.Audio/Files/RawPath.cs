using System.Text;

namespace SnmpJukebox.Audio.Files;

/// <summary>Reaches files by their paths.</summary>
internal static class RawPath
{
    public static byte[] ToBytes(string path) => Encoding.UTF8.GetBytes(path);

    public static string FromBytes(ReadOnlySpan<byte> path) => Encoding.UTF8.GetString(path);

    /// <summary>Of the file that any links lead to. It is 0 for a FIFO or a device.</summary>
    public static long LengthOf(string path)
    {
        var file = new FileInfo(path);
        var target = (FileInfo?)file.ResolveLinkTarget(returnFinalTarget: true) ?? file;
        return target.Length;
    }

    public static bool FileExists(string path) => File.Exists(path);

    public static FileStream OpenRead(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
}
