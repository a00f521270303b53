using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>Raw samples into a FIFO or a plain file. What a reader is not there to take is dropped, in whole frames.</summary>
internal sealed class PipeOutput(string path, int sampleRate) : IAudioOutput
{
    private readonly Pacer _pacer = new(sampleRate);
    private SafeFileHandle? _handle;
    private long _length;

    /// <summary>Some of the last write was dropped.</summary>
    public bool HasDropped { get; private set; }

    public void Open() => OutputException.Guard(path, () =>
        _handle ??= OperatingSystem.IsWindows()
            ? File.OpenHandle(path, FileMode.Create, FileAccess.Write)
            : NonBlockingFile.TryOpen(path));

    public bool Write(ReadOnlySpan<short> stereo)
    {
        if (_handle is null)
        {
            Open();
        }

        try
        {
            Send(MemoryMarshal.AsBytes(stereo));
        }
        catch (IOException exception)
        {
            throw OutputException.CannotWrite(path, exception);
        }

        return _pacer.Advance(stereo.Length);
    }

    public void Rest() => _pacer.Rest();

    public void Dispose() => _handle?.Dispose();

    private void Send(ReadOnlySpan<byte> bytes)
    {
        HasDropped = _handle is null;
        if (_handle is null)
        {
            return;
        }

        if (OperatingSystem.IsWindows())
        {
            RandomAccess.Write(_handle, bytes, _length);
            _length += bytes.Length;
            return;
        }

        var result = NonBlockingFile.TryWrite(_handle, bytes);
        HasDropped = result != WriteResult.Written;
        if (result == WriteResult.ReaderGone)
        {
            // The next reader may make the FIFO anew, so it is opened by name again.
            _handle.Dispose();
            _handle = null;
            Open();
        }
    }
}
