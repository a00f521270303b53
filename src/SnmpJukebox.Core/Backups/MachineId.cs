using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Microsoft.Win32;

namespace SnmpJukebox.Core.Backups;

/// <summary>Tells one machine from another. A host's name and addresses change too easily for that.</summary>
internal static partial class MachineId
{
    /// <summary>Empty where the machine has nothing that lasts. It is a hash, since a machine's own id is not for others to see.</summary>
    public static string Read()
    {
        var id = ReadFromSystem();
        return id == "" ? "" : Convert.ToHexStringLower(HMACSHA256.HashData(Encoding.UTF8.GetBytes(id), "SnmpJukebox"u8), 0, 16);
    }

    private static string ReadFromSystem()
    {
        if (OperatingSystem.IsWindows())
        {
            return Registry.GetValue(@"HKEY_LOCAL_MACHINE\SOFTWARE\Microsoft\Cryptography", "MachineGuid", null) as string ?? "";
        }

        if (OperatingSystem.IsMacOS())
        {
            var uuid = new byte[16];
            return GetHostUuid(uuid, timeout: [1, 0]) == 0 ? Convert.ToHexString(uuid) : "";
        }

        // A board's serial number differs even where its card is a clone, machine-id and all.
        if (ReadText("/sys/firmware/devicetree/base/serial-number") is [_, ..] serial)
        {
            return serial;
        }

        // On a read-only root, systemd makes up an id at each boot and keeps it there.
        return File.Exists("/run/machine-id") ? "" : ReadText("/etc/machine-id");
    }

    private static string ReadText(string path)
    {
        try
        {
            return File.Exists(path) ? File.ReadAllText(path).Trim('\0', '\n', ' ') : "";
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }

    [LibraryImport("libc", EntryPoint = "gethostuuid")]
    private static partial int GetHostUuid(Span<byte> uuid, ReadOnlySpan<long> timeout);
}
