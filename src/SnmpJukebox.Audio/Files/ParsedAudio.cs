namespace SnmpJukebox.Audio.Files;

/// <summary>A file whose format is understood.</summary>
/// <param name="Describe">May cost some decoding, which playing the file does not need.</param>
internal sealed record ParsedAudio(Func<AudioInfo> Describe, Func<IDecoder> CreateDecoder)
{
    public ParsedAudio(AudioInfo info, Func<IDecoder> createDecoder)
        : this(() => info, createDecoder)
    {
    }
}
