using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace SnmpJukebox.Core.Tests.Announcing;

/// <summary>Whoever opens the file waits, as on a share that hangs, until this lease is disposed or Linux ends it after 45 s.</summary>
internal sealed class HangingFile : IDisposable
{
    private const int SetSignal = 10;
    private const int SetLease = 1024;
    private const int WriteLease = 1;
    private const int SignalThatIsIgnored = 23;

    private readonly SafeFileHandle _file;

    public HangingFile(string path)
    {
        _file = File.OpenHandle(path);
        Assert.Equal(0, Control(_file, SetSignal, SignalThatIsIgnored));

        // It is granted once nobody else has the file open.
        Wait.Until(() => Control(_file, SetLease, WriteLease) == 0);
    }

    public void Dispose() => _file.Dispose();

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(SafeFileHandle file, int command, int argument);
}
