using System.Buffers.Binary;
using NLayer;

namespace SnmpJukebox.Audio.Decoders.Mpeg;

/// <summary>One frame, in the shape that NLayer's decoder asks for.</summary>
internal sealed class NLayerFrame : IMpegFrame
{
    private readonly byte[] _bytes = new byte[MpegFrameReader.LargestFrame + 1 + sizeof(ulong)];
    private int _bit;

    public MpegHeader Header { get; private set; }

    public int FrameLength { get; private set; }

    public int SampleRate => Header.SampleRate;

    public int SampleRateIndex => Header.SampleRateIndex;

    public int BitRate => Header.BitRate * 1000;

    public int BitRateIndex => Header.BitRateIndex;

    public MpegVersion Version => Header.IsMpeg1 ? MpegVersion.Version1 : Header.IsMpeg25 ? MpegVersion.Version25 : MpegVersion.Version2;

    public MpegLayer Layer => (MpegLayer)Header.Layer;

    public MpegChannelMode ChannelMode => (MpegChannelMode)Header.ChannelMode;

    public int ChannelModeExtension => Header.ModeExtension;

    public int SampleCount => Header.SamplesPerFrame;

    public bool HasCrc => Header.HasCrc;

    public bool IsCopyrighted => false;

    public bool IsCorrupted => false;

    public void Load(MpegHeader header, ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(_bytes);
        (Header, FrameLength) = (header, bytes.Length);
        Reset();
    }

    public void Reset() => _bit = (MpegHeader.Size + (HasCrc ? 2 : 0)) * 8;

    public int ReadBits(int bitCount)
    {
        if (_bit + bitCount > FrameLength * 8)
        {
            return -1;
        }

        var window = BinaryPrimitives.ReadUInt64BigEndian(_bytes.AsSpan(_bit >> 3)) << (_bit & 7);
        _bit += bitCount;
        return (int)(window >> 32 >> (32 - bitCount));
    }
}
