using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace SnmpJukebox.Audio.Outputs;

internal enum WriteResult
{
    Written,
    Full,
    ReaderGone,
}

/// <summary>Writing with O_NONBLOCK, which .NET's files cannot do.</summary>
internal static partial class NonBlockingFile
{
    private const int NoReaderYet = 6;
    private const int ReaderGone = 32;
    private const int Interrupted = 4;

    private static readonly bool IsLinux = OperatingSystem.IsLinux();
    private static readonly int WouldBlock = IsLinux ? 11 : 35;

    // O_WRONLY | O_TRUNC | O_NONBLOCK | O_CLOEXEC
    private static readonly int OpenFlags = IsLinux ? 0x1 | 0x200 | 0x800 | 0x8_0000 : 0x1 | 0x400 | 0x4 | 0x100_0000;

    // O_RDONLY | O_NONBLOCK | O_CLOEXEC
    private static readonly int ReadFlags = IsLinux ? 0x800 | 0x8_0000 : 0x4 | 0x100_0000;

    // PIPE_BUF: a write of this size goes in whole or not at all, so the channels never swap.
    private static readonly int AtomicSize = IsLinux ? 4096 : 512;

    /// <summary>Null for a FIFO that has no reader and that we may not read. A plain file is made or emptied.</summary>
    public static SafeFileHandle? TryOpen(string path)
    {
        if (!Path.Exists(path))
        {
            File.Create(path).Dispose();
        }

        // Snapcast lets go of a FIFO that has no writer, and only one that has a reader opens for writing.
        // So we are its reader for a moment.
        using var reader = Open(path, ReadFlags) is >= 0 and var reading ? new SafeFileHandle(reading, ownsHandle: true) : null;
        var descriptor = Open(path, OpenFlags);
        return descriptor >= 0 ? new SafeFileHandle(descriptor, ownsHandle: true)
            : Marshal.GetLastPInvokeError() == NoReaderYet ? null
            : throw new IOException(Marshal.GetLastPInvokeErrorMessage());
    }

    /// <summary>What a full FIFO cannot take is dropped.</summary>
    public static WriteResult TryWrite(SafeFileHandle handle, ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            var written = (int)Write((int)handle.DangerousGetHandle(), bytes, (nuint)Math.Min(bytes.Length, AtomicSize));
            if (written >= 0)
            {
                bytes = bytes[written..];
            }
            else if (Marshal.GetLastPInvokeError() is var error and not Interrupted)
            {
                return ResultOf(error);
            }
        }

        return WriteResult.Written;
    }

    private static WriteResult ResultOf(int error)
    {
        if (error == WouldBlock)
        {
            return WriteResult.Full;
        }

        return error == ReaderGone ? WriteResult.ReaderGone : throw new IOException(Marshal.GetPInvokeErrorMessage(error));
    }

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8, SetLastError = true)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    private static partial nint Write(int descriptor, ReadOnlySpan<byte> bytes, nuint count);
}
