using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>Audio that is decoded as its bytes arrive, from a stream that cannot seek and may have no end. One thread reads it.</summary>
internal sealed class ArrivingAudio : IDisposable
{
    private readonly Lookahead _input;
    private readonly Action<string>? _titleChanged;
    private readonly WorkerLease _worker = new();
    private IBlockReader? _decoder;
    private bool _hasSounded;

    /// <param name="bytes">Its reads may wait, and are made within <see cref="TryRead"/>. It stays the caller's to dispose.</param>
    /// <param name="titleChanged">For a title within the audio, as in Ogg's comments; empty when it goes. It is not cleaned.</param>
    public ArrivingAudio(Stream bytes, Action<string>? titleChanged = null)
    {
        _input = new Lookahead(bytes);
        _titleChanged = titleChanged;
    }

    /// <summary>False at the end. A block holds until the next read. What the stream throws comes out unchanged.</summary>
    /// <exception cref="BadAudioException">The bytes are not audio that plays.</exception>
    /// <exception cref="DecoderLostException">The decoder's process crashed or hung.</exception>
    public bool TryRead(out AudioBlock block)
    {
        ObjectDisposedException.ThrowIf(_worker.IsDisposed, this);
        _decoder ??= ArrivingFormats.Open(_input, _worker, _titleChanged);
        if (!_decoder.TryRead(out block))
        {
            return _hasSounded ? false : throw new BadAudioException("it holds no audio");
        }

        _hasSounded = true;
        _input.NoteSound();
        return true;
    }

    /// <summary>Any thread may call it. It does not wait, not even for a read of the stream that is under way.</summary>
    public void Dispose() => _worker.Dispose();
}
