using System.Buffers.Binary;
using SnmpJukebox.Audio.Decoders.Pcm;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>Plain samples behind a WAV or Sun header.</summary>
internal sealed class ArrivingPcm : IBlockReader
{
    private const int RiffHeaderSize = 12;
    private const int ChunkHeaderSize = 8;

    // A writer that cannot go back to its header claims nothing, or about 2 or 4 GiB.
    private const long LeastMadeUpLength = 0x7FFF0000;

    private readonly Lookahead _input;
    private readonly PcmLayout _layout;
    private readonly PcmSamples _samples;
    private long _framesLeft;

    private ArrivingPcm(Lookahead input, PcmLayout layout)
    {
        layout.CheckPlayable();
        _input = input;
        _layout = layout;
        _samples = new PcmSamples(layout);
        _framesLeft = IsRealLength(layout.Data.Length) ? layout.Frames : long.MaxValue;
        input.Skip(layout.Data.Start);
    }

    public static ArrivingPcm OpenWave(Lookahead input)
    {
        using var header = new MemoryStream(input.Peek(FindWaveData(input)).ToArray());
        return new ArrivingPcm(input, new WaveHeader(header, new ByteRange(0, header.Length)).ToPcmLayout());
    }

    public static IBlockReader OpenAu(Lookahead input)
    {
        using var start = new MemoryStream(input.Peek(AuHeader.Size).ToArray());
        var header = AuHeader.Read(start, new ByteRange(0, long.MaxValue / 2));
        return header.IsG721 ? new ArrivingG721(input, header) : new ArrivingPcm(input, header.ToPcmLayout());
    }

    /// <summary>Whether a header's claim of so many bytes is to be believed.</summary>
    public static bool IsRealLength(long bytes) => bytes is > 0 and < LeastMadeUpLength;

    public bool TryRead(out AudioBlock block)
    {
        if (_framesLeft == 0 || _input.Peek(_layout.FrameSize).Length < _layout.FrameSize)
        {
            block = default;
            return false;
        }

        var arrived = Math.Min(_input.Available, Lookahead.Capacity) / _layout.FrameSize;
        var frames = (int)Math.Min(Math.Min(arrived, PcmSamples.MostFrames), _framesLeft);
        _input.Take(frames * _layout.FrameSize).CopyTo(_samples.BytesFor(frames));
        _framesLeft -= frames;
        block = _samples.Decode(frames);
        return true;
    }

    private static int FindWaveData(Lookahead input)
    {
        var isBigEndian = input.Peek(4).SequenceEqual("RIFX"u8);
        long offset = RiffHeaderSize;
        while (offset < Lookahead.Capacity && input.PeekAt((int)offset, ChunkHeaderSize) is { Length: ChunkHeaderSize } chunk)
        {
            offset += ChunkHeaderSize;
            if (chunk.StartsWith("data"u8))
            {
                return (int)offset;
            }

            long size = isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(chunk[4..]) : BinaryPrimitives.ReadUInt32LittleEndian(chunk[4..]);
            offset += size + (size % 2);
        }

        throw new BadAudioException("it is a WAV file with no data chunk near its start");
    }
}
