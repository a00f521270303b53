using System.Runtime.InteropServices;

namespace SnmpJukebox.Snmp.Transport;

/// <summary>The declarations of recvmmsg(2), sendmmsg(2) and cmsg(3).</summary>
internal static unsafe partial class LinuxSockets
{
    public const int DontWait = 0x40;
    public const int WaitForOne = 0x10000;
    public const int ShutdownReceive = 0;
    public const int LevelIPv4 = 0;

    [LibraryImport("libc", EntryPoint = "recvmmsg")]
    public static partial int ReceiveMany(int socket, MessageHeader* headers, uint count, int flags, void* timeout);

    [LibraryImport("libc", EntryPoint = "sendmmsg")]
    public static partial int SendMany(int socket, MessageHeader* headers, uint count, int flags);

    [LibraryImport("libc", EntryPoint = "shutdown")]
    public static partial int Shutdown(int socket, int how);

    [StructLayout(LayoutKind.Sequential)]
    public struct IoVector
    {
        public byte* Start;
        public nuint Length;
    }

    /// <summary>mmsghdr. Its msghdr ends in an int that is padded to a pointer's size.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct MessageHeader
    {
        public byte* Name;
        public uint NameLength;
        public IoVector* Vectors;
        public nuint VectorCount;
        public byte* Control;
        public nuint ControlLength;
        public nint Flags;
        public uint Length;
    }

    [StructLayout(LayoutKind.Sequential)]
    public struct ControlHeader
    {
        public nuint Length;
        public int Level;
        public int Type;
    }
}
