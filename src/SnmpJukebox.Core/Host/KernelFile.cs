using System.Globalization;
using System.Text;

namespace SnmpJukebox.Core.Host;

/// <summary>Reads the small text files of Linux's /proc and /sys.</summary>
internal static class KernelFile
{
    /// <summary>A file of one short value. It has no buffer on the heap, as a sample reads several for each interface.</summary>
    public static string Value(string folder, string name)
    {
        Span<byte> content = stackalloc byte[256];
        using var file = File.OpenHandle(Path.Join(folder, name));
        var length = RandomAccess.Read(file, content, fileOffset: 0);
        return Encoding.UTF8.GetString(content[..length]).Trim();
    }

    public static string[] Words(string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public static long Number(string word) => long.Parse(word, CultureInfo.InvariantCulture);

    /// <summary>The kernel's counters have 64 bits and no sign; ours wrap at 63.</summary>
    public static long Counter(string word) => (long)(ulong.Parse(word, CultureInfo.InvariantCulture) & long.MaxValue);
}
