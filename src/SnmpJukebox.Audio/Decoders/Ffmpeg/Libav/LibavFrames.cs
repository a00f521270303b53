using System.Runtime.InteropServices;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;

/// <summary>Steps through the frames that decode, and counts the packets between them that do not.</summary>
internal sealed unsafe class LibavFrames : IDisposable
{
    private const int MostFaultsInARow = 2000;
    private const int LosslessProperty = 1 << 2;
    private const int NativeChannelOrder = 1;

    private readonly LibavDemuxer _demuxer;
    private readonly AvCodecContext* _codec;
    private readonly AvFrame* _frame;
    private float[] _samples = [];
    private bool _isDraining;

    /// <param name="isUntrimmed">Gives every sample, whatever the container says of the encoder's delay.</param>
    public LibavFrames(Stream stream, string? demuxer, bool isUntrimmed)
    {
        _demuxer = new LibavDemuxer(stream, demuxer, ignoresEdits: isUntrimmed);
        var codecId = _demuxer.Track->Parameters->CodecId;
        var descriptor = Av.DescribeCodec(codecId);
        CodecName = Marshal.PtrToStringUTF8(descriptor->Name)!;
        IsLossless = (descriptor->Properties & LosslessProperty) != 0;
        _frame = Av.CreateFrame();
        _codec = Av.CreateCodec(Av.FindDecoder(codecId));
        if (!TryOpenCodec(isUntrimmed))
        {
            Dispose();
            throw LibavDemuxer.NoAudio();
        }
    }

    public string Container => _demuxer.Name;

    public string CodecName { get; }

    public bool IsLossless { get; }

    public bool IsDsd => CodecName.StartsWith("dsd_", StringComparison.Ordinal);

    public double? ClaimedSeconds => _demuxer.ClaimedSeconds;

    /// <summary>How often reading or decoding failed in the last step.</summary>
    public int Faults { get; private set; }

    public int SampleRate { get; private set; }

    public int Channels { get; private set; }

    public int Length { get; private set; }

    /// <summary>Where the container says that this frame starts, in sample frames.</summary>
    public long? Stamp => ToFrames(_frame->Timestamp);

    public long? FirstPacketStamp => ToFrames(_demuxer.FirstTimestamp);

    /// <summary>Where the last packet lies in the stream; in Ogg, where its page does.</summary>
    public long PacketOffset => _demuxer.Packet->Offset;

    /// <summary>The step of the timestamps, in sample frames. They are exact if it is 1 or less.</summary>
    public double StampStep => (double)SampleRate * TimeBase.Numerator / TimeBase.Denominator;

    private AvRational TimeBase => _demuxer.Track->TimeBase;

    public static BadAudioException Damaged() => new("its audio is damaged");

    public bool MoveNext()
    {
        Faults = 0;
        while (Faults < MostFaultsInARow)
        {
            var status = Av.ReceiveFrame(_codec, _frame);
            if (status >= 0 && _frame->Frames > 0)
            {
                var playedRate = IsDsd ? Math.Min(_frame->SampleRate, Decimator.HighestRate) : _frame->SampleRate;
                AudioInfo.CheckPlayable(playedRate, _frame->Channels);
                SampleRate = _frame->SampleRate;
                Channels = _frame->Channels;
                Length = _frame->Frames;
                return true;
            }

            if (status < 0 && _isDraining)
            {
                return false;
            }

            if (status != Av.NeedsInput || !TryFeed())
            {
                Faults++;
            }
        }

        throw Damaged();
    }

    /// <summary>This frame's samples, which hold until the next call.</summary>
    public AudioBlock ToBlock()
    {
        if (_samples.Length < Length * Channels)
        {
            _samples = new float[Length * Channels];
        }

        var samples = _samples.AsSpan(0, Length * Channels);
        FrameSamples.Copy(_frame, samples);
        return new AudioBlock(samples, SampleRate, Channels, _frame->ChannelOrder == NativeChannelOrder ? (uint)_frame->ChannelMask : 0);
    }

    public bool TrySeek(long stamp)
    {
        var isDone = _demuxer.TrySeek(Av.Rescale(stamp, TimeBase.Denominator, (long)TimeBase.Numerator * SampleRate));
        Av.ResetCodec(_codec);
        _isDraining = false;
        return isDone;
    }

    public void Dispose()
    {
        var codec = _codec;
        var frame = _frame;
        Av.FreeFrame(&frame);
        Av.FreeCodec(&codec);
        _demuxer.Dispose();
    }

    private long? ToFrames(long timestamp) =>
        timestamp == Av.NoTimestamp ? null : Av.Rescale(timestamp, (long)TimeBase.Numerator * SampleRate, TimeBase.Denominator);

    private bool TryOpenCodec(bool isUntrimmed)
    {
        if (Av.ApplyParameters(_codec, _demuxer.Track->Parameters) < 0)
        {
            return false;
        }

        _codec->PacketTimeBase = TimeBase;
        if (isUntrimmed)
        {
            _ = Av.SetOption(_codec, "flags2", "+skip_manual");
        }

        // A frame that fails its checksum would be a burst of noise.
        if (CodecName is "flac" or "wavpack" or "tta")
        {
            _ = Av.SetOption(_codec, "err_detect", "crccheck+explode");
        }

        return Av.OpenCodec(_codec, decoder: null, options: null) >= 0;
    }

    private bool TryFeed()
    {
        var result = _demuxer.Read();
        _isDraining = result == PacketResult.End;
        return result != PacketResult.Damage && Av.SendPacket(_codec, _isDraining ? null : _demuxer.Packet) >= 0;
    }
}
