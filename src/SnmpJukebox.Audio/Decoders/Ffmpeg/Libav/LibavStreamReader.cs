using SnmpJukebox.Audio.Decoders.Pcm;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;

/// <summary>Gives the frames of a stream end to end. Its timestamps may jump or wrap, so they are not asked, and damage leaves no gap.</summary>
internal sealed class LibavStreamReader(Stream stream, string demuxer) : IBlockReader, IDisposable
{
    public const string Unavailable = "it is not MP3, and on this system no other kind of compressed stream plays";

    private readonly LibavFrames _frames = new(stream, demuxer, isUntrimmed: false);
    private readonly BitstreamDetector _detector = new();

    public bool TryRead(out AudioBlock block)
    {
        if (!_frames.MoveNext())
        {
            block = default;
            return false;
        }

        block = _frames.ToBlock();
        if (_frames.IsLossless)
        {
            _detector.Check(block);
        }

        return true;
    }

    public void Dispose() => _frames.Dispose();
}
