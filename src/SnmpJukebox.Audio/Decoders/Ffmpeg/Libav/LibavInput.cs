using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;

/// <summary>Lets FFmpeg read a stream, which need not seek. It does not own the stream.</summary>
internal sealed unsafe class LibavInput : IDisposable
{
    private const int BufferSize = 32 * 1024;
    private const int IoError = -5;
    private const int AskForSize = 0x10000;
    private const int ForceSeek = 0x20000;

    private readonly Stream _stream;
    private GCHandle<LibavInput> _self;
    private ExceptionDispatchInfo? _failure;

    // Kept here, so that others may read the stream between FFmpeg's calls.
    private long _position;

    public LibavInput(Stream stream)
    {
        _stream = stream;
        _self = new GCHandle<LibavInput>(this);
        var owner = GCHandle<LibavInput>.ToIntPtr(_self);
        Io = Av.CreateIo(Av.Allocate(BufferSize), BufferSize, isWritable: 0, owner, &OnRead, write: null, stream.CanSeek ? &OnSeek : null);
    }

    public AvIo* Io { get; }

    /// <summary>Follows every call that reads, since FFmpeg may pass a failed read off as damage or as the end.</summary>
    public void ThrowIfFailed() => _failure?.Throw();

    public void Dispose()
    {
        var io = Io;
        Av.Free(io->Buffer);
        Av.FreeIo(&io);
        _self.Dispose();
    }

    [UnmanagedCallersOnly]
    private static int OnRead(nint owner, byte* buffer, int size)
    {
        var input = GCHandle<LibavInput>.FromIntPtr(owner).Target;
        try
        {
            return input._failure is null ? input.Read(new Span<byte>(buffer, size)) : IoError;
        }
        catch (Exception exception)
        {
            input._failure = ExceptionDispatchInfo.Capture(exception);
            return IoError;
        }
    }

    [UnmanagedCallersOnly]
    private static long OnSeek(nint owner, long offset, int whence)
    {
        var input = GCHandle<LibavInput>.FromIntPtr(owner).Target;
        try
        {
            return input.Seek(offset, whence & ~ForceSeek);
        }
        catch (Exception exception)
        {
            input._failure ??= ExceptionDispatchInfo.Capture(exception);
            return IoError;
        }
    }

    private int Read(Span<byte> buffer)
    {
        if (_stream.CanSeek)
        {
            _stream.Position = Math.Min(_position, _stream.Length);
        }

        var count = _stream.Read(buffer);
        _position += count;
        return count > 0 ? count : Av.EndOfFile;
    }

    private long Seek(long offset, int whence)
    {
        if (whence == AskForSize)
        {
            return _stream.Length;
        }

        var target = (SeekOrigin)whence switch
        {
            SeekOrigin.Begin => offset,
            SeekOrigin.Current => _position + offset,
            _ => _stream.Length + offset,
        };
        if (target < 0)
        {
            return IoError;
        }

        _position = target;
        return target;
    }
}
