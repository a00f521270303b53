using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>Audio that is decoded as its bytes arrive, from a stream that cannot seek and may have no end. One thread reads it.</summary>
internal sealed class ArrivingAudio : IDisposable
{
    /// <param name="bytes">Its reads may wait, and may be made on another thread. It stays the caller's to dispose.</param>
    /// <param name="titleChanged">For a title within the audio, as in Ogg's comments. It is not cleaned.</param>
    public ArrivingAudio(Stream bytes, Action<string>? titleChanged = null) => throw new NotImplementedException();

    /// <summary>False at the end. A block holds until the next read. What the stream throws comes out unchanged.</summary>
    /// <exception cref="BadAudioException">The bytes are not audio that plays.</exception>
    public bool TryRead(out AudioBlock block) => throw new NotImplementedException();

    /// <summary>It does not wait, not even for a read of the stream that is under way.</summary>
    public void Dispose()
    {
    }
}
