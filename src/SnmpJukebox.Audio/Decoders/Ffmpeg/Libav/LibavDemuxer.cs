using System.Runtime.InteropServices;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;

internal enum PacketResult
{
    Read,
    Damage,
    End,
}

/// <summary>The packets of a container's audio track. FFmpeg can open nothing but the stream that it is given.</summary>
internal sealed unsafe class LibavDemuxer : IDisposable
{
    // None of these follows a reference to another file or to an address.
    private const string AllowedDemuxers =
        "aac,ac3,aiff,ape,asf,au,caf,dsf,eac3,flac,iff,loas,matroska,mov,mp3,mpc,mpc8,mpegts,ogg,shn,tta,wav,wv";

    private const int Quiet = -8;
    private const int AudioType = 1;
    private const int DefaultTrack = 1;
    private const int DiscardAll = 48;
    private const int SeekBackward = 1;
    private const int SeekToByte = 2;
    private const int KeyFrame = 1;

    private readonly Stream _stream;
    private readonly LibavInput _input;
    private readonly AvFormat* _format;
    private AvPacket? _firstPacket;
    private long _lastOffset;

    /// <param name="demuxer">FFmpeg's name for the container, or null to tell it by its content.</param>
    public LibavDemuxer(Stream stream, string? demuxer, bool ignoresEdits)
    {
        Av.SetLogLevel(Quiet);
        _stream = stream;
        _input = new LibavInput(stream);
        Packet = Av.CreatePacket();
        try
        {
            _format = Open(demuxer, ignoresEdits);
            Name = Marshal.PtrToStringUTF8(_format->Demuxer->Name)!.Split(',')[0];
            Track = ChooseTrack();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string Name { get; }

    public AvStream* Track { get; }

    /// <summary>Holds until the next read.</summary>
    public AvPacket* Packet { get; }

    /// <summary>That of the first packet, in the track's time base.</summary>
    public long FirstTimestamp => _firstPacket?.Timestamp ?? Av.NoTimestamp;

    /// <summary>The length that the header gives, if any.</summary>
    public double? ClaimedSeconds
    {
        get
        {
            if (Track->Duration > 0)
            {
                return (double)Track->Duration * Track->TimeBase.Numerator / Track->TimeBase.Denominator;
            }

            return _format->Microseconds > 0 ? _format->Microseconds / 1e6 : null;
        }
    }

    public static BadAudioException NoAudio() => new("FFmpeg finds no audio in it that it can decode");

    public PacketResult Read()
    {
        int status;
        do
        {
            Av.ClearPacket(Packet);
            status = Av.ReadPacket(_format, Packet);
            _input.ThrowIfFailed();
        }
        while (status >= 0 && (Packet->StreamIndex != Track->Index || Packet->Size == 0));

        if (status >= 0)
        {
            _firstPacket ??= *Packet;
            _lastOffset = Packet->Offset;
            return PacketResult.Read;
        }

        if (Name == "wv" && _stream.CanSeek)
        {
            return TrySeekTo(WavPackBlock.FindFrom(_stream, _lastOffset + 1)) ? PacketResult.Damage : PacketResult.End;
        }

        var hasEnded = status == Av.EndOfFile || Av.HasReachedEnd(_input.Io) != 0;
        _input.ThrowIfFailed();
        return hasEnded ? PacketResult.End : PacketResult.Damage;
    }

    /// <summary>Aims at the last packet that starts no later. Only the timestamps that follow tell where it landed.</summary>
    public bool TrySeek(long timestamp)
    {
        // Left to itself, FFmpeg would read all of a WavPack or DSD file up to there.
        if (Name == "wv")
        {
            return TrySeekTo(WavPackBlock.FindSample(_stream, timestamp));
        }

        if (Name is "dsf" or "iff" && _firstPacket is { Duration: > 0 } first)
        {
            var packets = Math.Min(timestamp / first.Duration, ((_stream.Length - first.Offset) / first.Size) - 1);
            _ = Av.AddIndexEntry(Track, first.Offset + (packets * first.Size), packets * first.Duration, size: 0, distance: 0, KeyFrame);
        }

        return TrySeek(timestamp, SeekBackward);
    }

    public void Dispose()
    {
        var format = _format;
        var packet = Packet;
        Av.FreePacket(&packet);
        Av.CloseInput(&format);
        _input.Dispose();
    }

    private bool TrySeekTo(WavPackBlock? block)
    {
        if (block is null)
        {
            return false;
        }

        _lastOffset = block.Offset;
        return TrySeek(block.Offset, SeekToByte);
    }

    private bool TrySeek(long target, int flags)
    {
        var status = Av.Seek(_format, Track->Index, target, flags);
        _input.ThrowIfFailed();
        return status >= 0;
    }

    private AvFormat* Open(string? demuxer, bool ignoresEdits)
    {
        void* options = null;
        _ = Av.SetEntry(&options, "format_whitelist", AllowedDemuxers);
        _ = Av.SetEntry(&options, "protocol_whitelist", "none");
        _ = Av.SetEntry(&options, "ignore_chapters", "1");
        if (ignoresEdits)
        {
            _ = Av.SetEntry(&options, "ignore_editlist", "1");
            _ = Av.SetEntry(&options, "advanced_editlist", "0");
        }

        // A sender that starts again may number its tracks and count its time anew.
        if (!_stream.CanSeek)
        {
            _ = Av.SetEntry(&options, "merge_pmt_versions", "1");
            _ = Av.SetEntry(&options, "use_tfdt", "0");
        }

        var format = Av.CreateFormat();
        format->Io = _input.Io;
        var status = Av.OpenInput(&format, url: "", demuxer is null ? null : Av.FindDemuxer(demuxer), &options);
        Av.FreeDictionary(&options);
        if (status < 0)
        {
            _input.ThrowIfFailed();
            throw NoAudio();
        }

        return format;
    }

    private AvStream* ChooseTrack()
    {
        // Looking into the packets is slow, and most headers make it needless.
        if (FindTrack() is null)
        {
            _ = Av.FindStreams(_format, options: null);
        }

        _input.ThrowIfFailed();
        var chosen = FindTrack();
        if (chosen is null)
        {
            throw NoAudio();
        }

        for (var i = 0; i < _format->StreamCount; i++)
        {
            if (i != chosen->Index)
            {
                _format->Streams[i]->Discard = DiscardAll;
            }
        }

        return chosen;
    }

    private AvStream* FindTrack()
    {
        AvStream* first = null;
        for (var i = 0; i < _format->StreamCount; i++)
        {
            var track = _format->Streams[i];
            if (track->Parameters->MediaType != AudioType || Av.FindDecoder(track->Parameters->CodecId) is null)
            {
                continue;
            }

            if ((track->Disposition & DefaultTrack) != 0)
            {
                return track;
            }

            first = first is null ? track : first;
        }

        return first;
    }
}
