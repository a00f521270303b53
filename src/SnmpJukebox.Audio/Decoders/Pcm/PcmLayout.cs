using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Pcm;

internal enum SampleCoding
{
    Signed,
    Unsigned,
    Float,
    ALaw,
    MuLaw,
}

/// <summary>How samples of a fixed size lie in a file.</summary>
/// <param name="Data">As the header claims it.</param>
internal sealed record PcmLayout(SampleCoding Coding, int BytesPerSample, bool IsBigEndian, int SampleRate, int Channels, ByteRange Data)
{
    public uint Speakers { get; init; }

    public int FrameSize => BytesPerSample * Channels;

    public long Frames => Data.Length / FrameSize;

    public void CheckPlayable()
    {
        AudioInfo.CheckPlayable(SampleRate, Channels);
        var isSizeKnown = Coding switch
        {
            SampleCoding.Signed => BytesPerSample is >= 1 and <= 8,
            SampleCoding.Float => BytesPerSample is 4 or 8,
            _ => BytesPerSample == 1,
        };
        if (!isSizeKnown)
        {
            throw new BadAudioException($"its samples are {BytesPerSample * 8L} bits wide");
        }
    }

    public ParsedAudio ToAudio(Stream stream, Codec codec)
    {
        CheckPlayable();
        var present = this with { Data = Data.CutAt(stream.Length) };
        var duration = FrameTime.ToTime(present.Frames, SampleRate);
        var bitRate = Coding is SampleCoding.ALaw or SampleCoding.MuLaw ? AudioInfo.MeanBitRate(present.Data.Length, duration) : 0;
        return new ParsedAudio(Describe, () => new PcmDecoder(stream, present));

        AudioInfo Describe()
        {
            new PcmDecoder(stream, present).CheckIsSound();
            return new AudioInfo(codec, duration, bitRate, AudioSample.Of(present.Data));
        }
    }
}
