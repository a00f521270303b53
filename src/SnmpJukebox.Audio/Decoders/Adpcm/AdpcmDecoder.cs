using SnmpJukebox.Audio.Decoders.Pcm;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Adpcm;

/// <summary>Four-bit ADPCM in a WAV file: blocks of one size, each of which stands alone. Neither NAudio nor the bundled FFmpeg has it.</summary>
internal abstract class AdpcmDecoder(Stream stream, WaveHeader wave) : IDecoder
{
    private readonly ByteRange _data = wave.Data.CutAt(stream.Length);
    private readonly byte[] _block = new byte[wave.BlockSize];
    private readonly float[] _samples = new float[2 * wave.BlockSize];
    private long _next;

    protected int Channels { get; } = wave.Channels;

    private int BlockFrames => FramesIn(_block.Length);

    // The last block is filled up with padding, and the fact chunk tells how much of it is music.
    private long Frames => (_data.Length / _block.Length * BlockFrames) + FramesIn((int)(_data.Length % _block.Length)) is var stored
        && wave.ClaimedFrames is { } claimed && claimed <= stored && claimed > stored - BlockFrames ? claimed : stored;

    public ParsedAudio ToAudio()
    {
        AudioInfo.CheckPlayable(wave.SampleRate, Channels);
        if (wave.BitsPerSample != 4 || BlockFrames == 0)
        {
            throw new BadAudioException("it is a kind of ADPCM that does not play");
        }

        var duration = FrameTime.ToTime(Frames, wave.SampleRate);
        return new ParsedAudio(new AudioInfo(Codec.Wave, duration, AudioInfo.MeanBitRate(_data.Length, duration), AudioSample.Of(_data)), () => this);
    }

    public TimeSpan SeekNear(TimeSpan position)
    {
        _next = FrameTime.ToFrames(position, wave.SampleRate) / BlockFrames;
        return FrameTime.ToTime(_next * BlockFrames, wave.SampleRate);
    }

    public bool TryRead(out AudioBlock block)
    {
        var bytes = stream.ReadPresent(_data.Skip(_next * _block.Length), _block);
        var frames = (int)Math.Clamp(Frames - (_next++ * BlockFrames), 0, FramesIn(bytes.Length));
        for (var channel = 0; frames > 0 && channel < Channels; channel++)
        {
            DecodeChannel(bytes, channel, _samples.AsSpan(0, FramesIn(bytes.Length) * Channels));
        }

        block = new AudioBlock(_samples.AsSpan(0, frames * Channels), wave.SampleRate, Channels);
        return frames > 0;
    }

    protected abstract int FramesIn(int blockSize);

    protected abstract void DecodeChannel(ReadOnlySpan<byte> block, int channel, Span<float> interleaved);
}
