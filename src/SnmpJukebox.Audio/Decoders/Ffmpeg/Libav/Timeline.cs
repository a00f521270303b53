using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;

/// <summary>
/// Gives each decoded frame its place in the song, in sample frames. Samples are counted, and timestamps are asked
/// only where a seek landed and how much damage took away.
/// </summary>
internal sealed class Timeline
{
    // Each second of silence adds to a debt, and each second of sound pays one off.
    private const int MostSecondsLost = 10;

    private readonly LibavFrames _frames;
    private readonly int _firstLength;
    private int _rate;

    // The timestamp of the song's start.
    private long _origin;
    private long _debt;

    // Ogg shows how much a fault took only a page later.
    private bool _isFaultOpen;

    /// <param name="frames">At the first frame.</param>
    public Timeline(LibavFrames frames)
    {
        _frames = frames;
        _rate = frames.SampleRate;
        _firstLength = frames.Length;

        // Bare frames have no timestamps but those that FFmpeg makes up.
        HasStamps = frames.Stamp is not null && frames.Container is not ("aac" or "loas" or "mp3" or "ac3" or "eac3");
        var lost = HasStamps && frames.Faults > 0 ? frames.Stamp!.Value - Math.Max(0, frames.FirstPacketStamp ?? 0) : 0;
        Start = lost > 0 && lost <= MostLost ? lost : 0;
        End = Start + frames.Length;
        _origin = (frames.Stamp ?? 0) - Start;
    }

    public bool HasStamps { get; private set; }

    /// <summary>Where the current frame starts. Whatever lies between it and the end of the one before was lost.</summary>
    public long Start { get; private set; }

    public long End { get; private set; }

    private long MostLost => (long)MostSecondsLost * _rate;

    // How far timestamps may stray in a sound file. Some demuxers skip damage without a word, so a fault cannot be waited for.
    private double Slack => _frames.StampStep + (_rate * _frames.Container switch
    {
        _ when _frames.Faults > 0 => 0.002,
        "flac" or "wv" => 0,
        "ogg" or "matroska" => 0.05,
        _ => 0.5,
    });

    /// <summary>Steps to the next frame. False at the end.</summary>
    /// <exception cref="BadAudioException">Too much is lost.</exception>
    public bool MoveNext()
    {
        if (!_frames.MoveNext())
        {
            // The last packet of a file that was cut short is no reason to complain.
            Owe(Math.Max(0, _frames.Faults - 1L) * _frames.Length);
            return false;
        }

        if (_frames.SampleRate != _rate)
        {
            End = End * _frames.SampleRate / _rate;
            _rate = _frames.SampleRate;
            _origin = (_frames.Stamp ?? 0) - End;
        }

        var lost = HasStamps ? LostByStamp() : (long)_frames.Faults * _frames.Length;
        Owe(lost);
        _debt = Math.Max(0, _debt - _frames.Length);
        Place(End + lost);
        return true;
    }

    /// <summary>Seeks to a frame that starts by <paramref name="latest"/>. After a failure, only another landing makes sense.</summary>
    /// <param name="isExact">False saves time, and may be some milliseconds off.</param>
    public bool TryLand(long aim, long latest, bool isExact = false)
    {
        try
        {
            var hasFrame = _frames.TrySeek(_origin + aim) && _frames.MoveNext() && (_frames.Container != "ogg" || TrySettleInOgg(isExact));
            if (!hasFrame || _frames.SampleRate != _rate || _frames.Stamp is not { } stamp)
            {
                return false;
            }

            _debt = 0;
            Place(SnapToFrame(stamp - _origin));
            return Start >= 0 && Start <= latest;
        }
        catch (BadAudioException)
        {
            return false;
        }
    }

    private void Place(long start)
    {
        Start = start;
        End = start + _frames.Length;
    }

    // In Ogg only a page's end has a timestamp. On the page where a seek lands, FFmpeg works back from it: to within
    // a frame in Vorbis and Opus, and not at all in FLAC. From the next page on, timestamps are exact.
    private bool TrySettleInOgg(bool isExact)
    {
        var needsNextPage = isExact || _frames.CodecName == "flac";
        var page = _frames.PacketOffset;
        do
        {
            if (!_frames.MoveNext())
            {
                return false;
            }
        }
        while (needsNextPage && _frames.PacketOffset == page);

        return true;
    }

    // Matroska counts in milliseconds. Where all frames have one length, the exact place is the nearest that a frame can have.
    private long SnapToFrame(long place)
    {
        var framesBefore = Math.Round((double)(place - _firstLength) / _frames.Length);
        var snapped = _firstLength + ((long)framesBefore * _frames.Length);
        return _frames.StampStep > 1 && Math.Abs(snapped - place) <= 1.5 * _frames.StampStep ? snapped : place;
    }

    private long LostByStamp()
    {
        _isFaultOpen |= _frames.Faults > 0;
        var gap = (_frames.Stamp - _origin - End) ?? 0;
        if (Math.Abs((double)gap) <= Slack)
        {
            return 0;
        }

        if (gap > 0 && (gap <= MostLost || _isFaultOpen))
        {
            _isFaultOpen = false;
            return gap;
        }

        // A leap with no damage is the fault of the timestamps: the stream was joined, or its encoder counts in another way.
        if (Math.Abs((double)gap) > _rate)
        {
            _origin += gap;
            HasStamps = gap < 0;
        }

        return 0;
    }

    private void Owe(long lost)
    {
        if (lost > MostLost - _debt)
        {
            throw LibavFrames.Damaged();
        }

        _debt += lost;
    }
}
