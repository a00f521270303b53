using System.Runtime.InteropServices;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg;

/// <summary>The last block that a worker sent.</summary>
internal sealed class WorkerSamples
{
    private readonly float[] _samples = new float[FfmpegWorker.BlockFrames * AudioInfo.MostChannels];
    private int _sampleRate;
    private int _channels;
    private uint _speakers;
    private int _count;

    public AudioBlock Block => new(_samples.AsSpan(0, _count), _sampleRate, _channels, _speakers);

    // A worker whose memory a file has corrupted may say anything.
    public void Read(BinaryReader reader)
    {
        _sampleRate = reader.ReadInt32();
        _channels = reader.ReadInt32();
        _speakers = reader.ReadUInt32();
        _count = reader.ReadInt32();
        AudioInfo.CheckPlayable(_sampleRate, _channels);
        var samples = _samples.AsSpan(0, _count);
        reader.ReadExactly(MemoryMarshal.AsBytes(samples));
        foreach (ref var sample in samples)
        {
            sample = AudioBlock.Tame(sample);
        }
    }
}
