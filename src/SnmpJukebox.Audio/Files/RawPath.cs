using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace SnmpJukebox.Audio.Files;

/// <summary>
/// Reaches files by their paths, which on Linux need not be UTF-8. A byte that is not is carried in a string as a lone
/// surrogate from U+DC80 up, as in Python. Such a path is called raw: .NET cannot open it, and it is not fit to show.
/// </summary>
internal static class RawPath
{
    private const int EscapeBase = 0xDC00;
    private const char FirstEscape = '\uDC80';
    private const char LastEscape = '\uDCFF';

    public static bool IsRaw(ReadOnlySpan<char> path) => IndexOfEscape(path) >= 0;

    /// <summary>Whether a name that .NET has read from the system may have lost bytes.</summary>
    public static bool MayBeGarbled(string name) => OperatingSystem.IsLinux() && name.Contains('\uFFFD');

    public static byte[] ToBytes(string path)
    {
        if (!IsRaw(path))
        {
            return Encoding.UTF8.GetBytes(path);
        }

        var bytes = new ArrayBufferWriter<byte>();
        var rest = path.AsSpan();
        for (var escape = IndexOfEscape(rest); escape >= 0; escape = IndexOfEscape(rest))
        {
            Encoding.UTF8.GetBytes(rest[..escape], bytes);
            bytes.Write([(byte)(rest[escape] - EscapeBase)]);
            rest = rest[(escape + 1)..];
        }

        Encoding.UTF8.GetBytes(rest, bytes);
        return bytes.WrittenSpan.ToArray();
    }

    public static string FromBytes(ReadOnlySpan<byte> path)
    {
        if (Utf8.IsValid(path))
        {
            return Encoding.UTF8.GetString(path);
        }

        var text = new char[path.Length];
        var length = 0;
        while (!path.IsEmpty)
        {
            Utf8.ToUtf16(path, text.AsSpan(length), out var read, out var written, replaceInvalidSequences: false);
            length += written;
            path = path[read..];
            if (!path.IsEmpty)
            {
                text[length++] = (char)(EscapeBase + path[0]);
                path = path[1..];
            }
        }

        return new string(text, 0, length);
    }

    /// <summary>Of the file that any links lead to. It is 0 for a FIFO or a device.</summary>
    public static long LengthOf(string path)
    {
        if (NeedsLibc(path))
        {
            return LinuxFiles.LengthOf(ToBytes(path));
        }

        var file = new FileInfo(path);
        var target = (FileInfo?)file.ResolveLinkTarget(returnFinalTarget: true) ?? file;
        if (target != file && MayBeGarbled(target.FullName))
        {
            return LinuxFiles.LengthOf(ToBytes(path));
        }

        return target.Length;
    }

    /// <summary>False also if that cannot be told; see <see cref="StatusOf"/>.</summary>
    public static bool FileExists(string path) => NeedsLibc(path) ? LinuxFiles.FileExists(ToBytes(path)) : File.Exists(path);

    /// <summary>Null only if nothing is there. A disk or a share that does not answer makes it throw.</summary>
    public static PathStatus? StatusOf(string path)
    {
        if (NeedsLibc(path))
        {
            return LinuxFiles.StatusOf(ToBytes(path));
        }

        var file = new FileInfo(path);
        var attributes = file.Attributes;
        if ((int)attributes == -1)
        {
            return null;
        }

        var isFolder = attributes.HasFlag(FileAttributes.Directory);
        var isLink = attributes.HasFlag(FileAttributes.ReparsePoint) && file.LinkTarget is not null;
        return new PathStatus(isFolder, isLink, isFolder ? 0 : file.Length, file.LastWriteTimeUtc.Ticks);
    }

    /// <summary>Null for what is no link.</summary>
    public static string? LinkTargetOf(string path)
    {
        if (!NeedsLibc(path))
        {
            var target = new FileInfo(path).LinkTarget;
            if (target is null || !MayBeGarbled(target))
            {
                return target;
            }
        }

        return LinuxFiles.LinkTargetOf(ToBytes(path)) is { } bytes ? FromBytes(bytes) : null;
    }

    /// <summary>The names of a folder's files and folders, raw where they have to be.</summary>
    public static List<string> NamesIn(string folder)
    {
        if (!NeedsLibc(folder))
        {
            var names = Directory.EnumerateFileSystemEntries(folder).Select(path => Path.GetFileName(path)).ToList();
            if (!names.Exists(MayBeGarbled))
            {
                return names;
            }
        }

        return LinuxFiles.NamesIn(ToBytes(folder)).ConvertAll(name => FromBytes(name));
    }

    public static FileStream OpenRead(string path) => NeedsLibc(path)
        ? new FileStream(LinuxFiles.OpenRead(ToBytes(path)), FileAccess.Read)
        : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public static bool NeedsLibc(string path) => OperatingSystem.IsLinux() && IsRaw(path);

    private static int IndexOfEscape(ReadOnlySpan<char> path)
    {
        var first = path.IndexOfAnyInRange(FirstEscape, LastEscape);
        for (var place = first; place >= 0 && place < path.Length; place++)
        {
            var endsPair = place > 0 && char.IsHighSurrogate(path[place - 1]);
            if (char.IsBetween(path[place], FirstEscape, LastEscape) && !endsPair)
            {
                return place;
            }
        }

        return -1;
    }
}
