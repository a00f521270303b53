using System.Runtime.InteropServices;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Backups;

/// <summary>The way into a state folder for a command that changes it in the agent's place.</summary>
internal static partial class StoppedAgent
{
    // Of Linux's statx, whose layout is the same on every processor.
    private const int CurrentFolder = -100;
    private const uint WantsOwner = 8;
    private const int StatusLength = 256;
    private const int OwnerOffset = 20;

    /// <exception cref="StorageException">An agent is running, or could not read what this user writes.</exception>
    public static StateFolder Lock(string folder)
    {
        if (Environment.IsPrivilegedProcess && OwnerOf(folder) is > 0 and var owner)
        {
            throw new StorageException(
                $"{folder} belongs to another user, whose agent could not read what root writes; run this with `sudo -u '#{owner}'`.");
        }

        try
        {
            return new StateFolder(folder);
        }
        catch (StorageException exception) when (exception.Fault == StorageFault.InUse)
        {
            throw new StorageException($"An agent is using the state folder {folder}; stop it first.");
        }
    }

    private static uint? OwnerOf(string path)
    {
        var status = new byte[StatusLength];
        var isKnown = OperatingSystem.IsLinux() && GetStatus(CurrentFolder, path, flags: 0, WantsOwner, status) == 0;
        return isKnown ? BitConverter.ToUInt32(status, OwnerOffset) : null;
    }

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int GetStatus(int folder, string path, int flags, uint mask, Span<byte> status);
}
