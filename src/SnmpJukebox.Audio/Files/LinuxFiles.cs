using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace SnmpJukebox.Audio.Files;

/// <summary>Files by the bytes of their paths, for <see cref="RawPath"/>. Errors are thrown as .NET throws them.</summary>
internal static unsafe partial class LinuxFiles
{
    private const int CurrentFolder = -100;
    private const int NoFollow = 0x100;
    private const int BasicFields = 0x7FF;
    private const int CloseOnExec = 0x80000;
    private const int LargeFileOnArm = 0x20000;
    private const int LongestPath = 4096;

    // Of d_name in a dirent with 64-bit fields.
    private const int NameOffset = 19;

    private enum Error
    {
        None = 0,
        NotPermitted = 1,
        NoEntry = 2,
        Interrupted = 4,
        AccessDenied = 13,
        NotAFolder = 20,
        NameTooLong = 36,
    }

    private static Error LastError => (Error)Marshal.GetLastPInvokeError();

    public static long LengthOf(byte[] path) => TryStat(path, flags: 0, out var status) ? status.Size : throw Failure(LastError);

    public static bool FileExists(byte[] path) => TryStat(path, flags: 0, out var status) && !status.IsFolder;

    public static PathStatus? StatusOf(byte[] path)
    {
        if (!TryStat(path, NoFollow, out var status))
        {
            return LastError is Error.NoEntry or Error.NotAFolder ? null : throw Failure(LastError);
        }

        var leadsToFolder = status.IsLink && TryStat(path, flags: 0, out var target) && target.IsFolder;
        return new PathStatus(status.IsFolder || leadsToFolder, status.IsLink, status.Size, status.ModifiedTicks);
    }

    public static byte[]? LinkTargetOf(byte[] path)
    {
        var target = new byte[LongestPath];
        var length = (int)ReadLink([.. path, 0], target, target.Length);
        return length < 0 ? null : target[..length];
    }

    public static SafeFileHandle OpenRead(byte[] path)
    {
        var flags = Environment.Is64BitProcess ? CloseOnExec : CloseOnExec | LargeFileOnArm;
        int descriptor;
        do
        {
            descriptor = Open([.. path, 0], flags);
        }
        while (descriptor < 0 && LastError == Error.Interrupted);

        return descriptor >= 0 ? new SafeFileHandle(descriptor, ownsHandle: true) : throw Failure(LastError);
    }

    public static List<byte[]> NamesIn(byte[] path)
    {
        var folder = OpenFolder([.. path, 0]);
        if (folder == 0)
        {
            throw Failure(LastError);
        }

        try
        {
            List<byte[]> names = [];
            for (var entry = NextEntry(folder); entry is not null; entry = NextEntry(folder))
            {
                var name = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(entry + NameOffset);
                if (!name.SequenceEqual("."u8) && !name.SequenceEqual(".."u8))
                {
                    names.Add(name.ToArray());
                }
            }

            return names;
        }
        finally
        {
            _ = CloseFolder(folder);
        }
    }

    // Only errno tells an error from the end.
    private static byte* NextEntry(nint folder)
    {
        var entry = Environment.Is64BitProcess ? ReadFolder(folder) : ReadFolder64(folder);
        return entry is not null || LastError == Error.None ? entry : throw Failure(LastError);
    }

    private static bool TryStat(byte[] path, int flags, out Status status) =>
        StatX(CurrentFolder, [.. path, 0], flags, BasicFields, out status) == 0;

    // The path is left out of the message, since it is not text.
    private static Exception Failure(Error error)
    {
        var message = Marshal.GetPInvokeErrorMessage((int)error);
        return error switch
        {
            Error.NoEntry or Error.NotAFolder => new FileNotFoundException(message),
            Error.NotPermitted or Error.AccessDenied => new UnauthorizedAccessException(message),
            Error.NameTooLong => new PathTooLongException(message),
            _ => new IOException(message, (int)error),
        };
    }

    [LibraryImport("libc", EntryPoint = "statx", SetLastError = true)]
    private static partial int StatX(int folder, ReadOnlySpan<byte> path, int flags, int fields, out Status status);

    [LibraryImport("libc", EntryPoint = "readlink")]
    private static partial nint ReadLink(ReadOnlySpan<byte> path, Span<byte> target, nint size);

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true)]
    private static partial int Open(ReadOnlySpan<byte> path, int flags);

    [LibraryImport("libc", EntryPoint = "opendir", SetLastError = true)]
    private static partial nint OpenFolder(ReadOnlySpan<byte> path);

    [LibraryImport("libc", EntryPoint = "readdir", SetLastError = true)]
    private static partial byte* ReadFolder(nint folder);

    [LibraryImport("libc", EntryPoint = "readdir64", SetLastError = true)]
    private static partial byte* ReadFolder64(nint folder);

    [LibraryImport("libc", EntryPoint = "closedir")]
    private static partial int CloseFolder(nint folder);

    /// <summary>struct statx, which unlike struct stat is the same on every processor.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct Status
    {
        [FieldOffset(28)]
        public ushort Mode;

        [FieldOffset(40)]
        public long Size;

        [FieldOffset(112)]
        public long ModifiedSeconds;

        [FieldOffset(120)]
        public uint ModifiedNanoseconds;

        public readonly bool IsFolder => (Mode & 0xF000) == 0x4000;

        public readonly bool IsLink => (Mode & 0xF000) == 0xA000;

        public readonly long ModifiedTicks =>
            DateTime.UnixEpoch.Ticks + (ModifiedSeconds * TimeSpan.TicksPerSecond) + (ModifiedNanoseconds / TimeSpan.NanosecondsPerTick);
    }
}
