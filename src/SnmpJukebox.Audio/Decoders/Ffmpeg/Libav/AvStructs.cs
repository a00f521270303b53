using System.Runtime.InteropServices;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;

// The fields that we use, where FFmpeg 8's headers put them on 64-bit systems. FFmpeg allocates every one of these.

/// <summary>AVClass.</summary>
[StructLayout(LayoutKind.Explicit)]
internal struct AvClass
{
    [FieldOffset(24)] public int Version;
}

/// <summary>AVRational.</summary>
[StructLayout(LayoutKind.Explicit)]
internal struct AvRational
{
    [FieldOffset(0)] public int Numerator;
    [FieldOffset(4)] public int Denominator;
}

/// <summary>AVIOContext.</summary>
[StructLayout(LayoutKind.Explicit)]
internal unsafe struct AvIo
{
    [FieldOffset(8)] public void* Buffer;
}

/// <summary>AVInputFormat.</summary>
[StructLayout(LayoutKind.Explicit)]
internal struct AvDemuxer
{
    [FieldOffset(0)] public nint Name;
}

/// <summary>AVFormatContext.</summary>
[StructLayout(LayoutKind.Explicit)]
internal unsafe struct AvFormat
{
    [FieldOffset(8)] public AvDemuxer* Demuxer;
    [FieldOffset(32)] public AvIo* Io;
    [FieldOffset(44)] public int StreamCount;
    [FieldOffset(48)] public AvStream** Streams;
    [FieldOffset(104)] public long Microseconds;
}

/// <summary>AVStream.</summary>
[StructLayout(LayoutKind.Explicit)]
internal unsafe struct AvStream
{
    [FieldOffset(8)] public int Index;
    [FieldOffset(16)] public AvCodecParameters* Parameters;
    [FieldOffset(32)] public AvRational TimeBase;
    [FieldOffset(48)] public long Duration;
    [FieldOffset(64)] public int Disposition;
    [FieldOffset(68)] public int Discard;
}

/// <summary>AVCodecParameters.</summary>
[StructLayout(LayoutKind.Explicit)]
internal struct AvCodecParameters
{
    [FieldOffset(0)] public int MediaType;
    [FieldOffset(4)] public int CodecId;
}

/// <summary>AVCodecDescriptor.</summary>
[StructLayout(LayoutKind.Explicit)]
internal struct AvCodecDescriptor
{
    [FieldOffset(8)] public nint Name;
    [FieldOffset(24)] public int Properties;
}

/// <summary>AVCodecContext.</summary>
[StructLayout(LayoutKind.Explicit)]
internal struct AvCodecContext
{
    [FieldOffset(92)] public AvRational PacketTimeBase;
}

/// <summary>AVPacket.</summary>
[StructLayout(LayoutKind.Explicit)]
internal struct AvPacket
{
    [FieldOffset(8)] public long Timestamp;
    [FieldOffset(32)] public int Size;
    [FieldOffset(36)] public int StreamIndex;
    [FieldOffset(64)] public long Duration;
    [FieldOffset(72)] public long Offset;
}

/// <summary>AVFrame, with the fields of its AVChannelLayout.</summary>
[StructLayout(LayoutKind.Explicit)]
internal unsafe struct AvFrame
{
    [FieldOffset(96)] public void** Planes;
    [FieldOffset(112)] public int Frames;
    [FieldOffset(116)] public int SampleFormat;
    [FieldOffset(136)] public long Timestamp;
    [FieldOffset(180)] public int SampleRate;
    [FieldOffset(384)] public int ChannelOrder;
    [FieldOffset(388)] public int Channels;
    [FieldOffset(392)] public ulong ChannelMask;
}
