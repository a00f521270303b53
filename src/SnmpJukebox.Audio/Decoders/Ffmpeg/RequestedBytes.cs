using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg;

/// <summary>The bytes of a <see cref="StreamJob"/>, in the worker. Each answer is read whole, so none is left before the next job.</summary>
internal sealed class RequestedBytes(BinaryReader jobs, BinaryWriter replies) : ForwardStream
{
    private ReadOnlyMemory<byte> _unread;
    private bool _hasEnded;

    public override int Read(Span<byte> buffer)
    {
        if (_unread.IsEmpty && !_hasEnded)
        {
            replies.Write((byte)WorkerReply.WantsBytes);
            replies.Flush();
            _unread = jobs.ReadBytes(jobs.ReadInt32());
            _hasEnded = _unread.IsEmpty;
        }

        var count = Math.Min(buffer.Length, _unread.Length);
        _unread.Span[..count].CopyTo(buffer);
        _unread = _unread[count..];
        return count;
    }
}
