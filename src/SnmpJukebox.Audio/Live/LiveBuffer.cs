using System.Collections.Concurrent;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Live;

/// <summary>The latest sound of a stream, in stereo at one rate. One thread writes it, and any may read without waiting.</summary>
internal sealed class LiveBuffer(int sampleRate)
{
    /// <summary>How far the writer may get ahead of the playhead.</summary>
    public const int MostSecondsAhead = 40;

    // Readers lie a little behind the playhead.
    private const int SecondsKept = MostSecondsAhead + 4;
    private const int MostTitlesAhead = 64;
    private const int FramesAtOnce = 1024;

    // -60 dBFS. A studio that sends nothing still sends hiss.
    private const short QuietestSound = 33;

    private readonly short[] _ring = new short[2 * SecondsKept * sampleRate];
    private readonly RateConverter _converter = new(sampleRate);
    private readonly float[] _stereo = new float[2 * FramesAtOnce];
    private readonly ConcurrentQueue<(long Frame, string Title)> _titles = new();
    private readonly object _roomMade = new();

    // Written by the writer.
    private long _written;
    private long _soundEnd;

    // Written under the lock, by the feed.
    private long _played;
    private bool _isClosed;

    public int SampleRate => sampleRate;

    /// <summary>In frames, since the buffer was made.</summary>
    public long Written => Volatile.Read(ref _written);

    /// <summary>The frame after which all is silence.</summary>
    public long SoundEnd => Volatile.Read(ref _soundEnd);

    /// <summary>Waits while the buffer is full. Once it is closed, the samples are dropped.</summary>
    public void Write(AudioBlock block)
    {
        for (var done = 0; done < block.Frames; done += FramesAtOnce)
        {
            var piece = block.Slice(done, Math.Min(FramesAtOnce, block.Frames - done));
            StereoMixer.Mix(piece, _stereo);
            _converter.Write(_stereo.AsSpan(0, 2 * piece.Frames), piece.SampleRate);
            DrainConverter();
        }
    }

    /// <summary>It counts from the sound that is written next. Any thread may call it.</summary>
    public void SetTitle(string title)
    {
        _titles.Enqueue((Written, title));
        if (_titles.Count > MostTitlesAhead)
        {
            _titles.TryDequeue(out _);
        }
    }

    /// <summary>The latest title that has come due by that frame since the last call, if any.</summary>
    public string? TakeTitle(long frame)
    {
        string? title = null;
        while (_titles.TryPeek(out var next) && next.Frame <= frame && _titles.TryDequeue(out next))
        {
            title = next.Title;
        }

        return title;
    }

    public void CopyTo(Span<float> stereo, long firstFrame)
    {
        var start = PlaceOf(firstFrame);
        var untilWrap = Math.Min(stereo.Length, _ring.Length - start);
        Pcm16.Convert(_ring.AsSpan(start, untilWrap), stereo);
        Pcm16.Convert(_ring.AsSpan(0, stereo.Length - untilWrap), stereo[untilWrap..]);
    }

    /// <summary>Makes room, since the playhead has come this far.</summary>
    public void NotePlayed(long frame)
    {
        lock (_roomMade)
        {
            _played = frame;
            Monitor.Pulse(_roomMade);
        }
    }

    public void Close()
    {
        lock (_roomMade)
        {
            _isClosed = true;
            Monitor.Pulse(_roomMade);
        }
    }

    private int PlaceOf(long frame) => (int)(((2 * frame % _ring.Length) + _ring.Length) % _ring.Length);

    private void DrainConverter()
    {
        while (true)
        {
            var start = PlaceOf(_written);
            var count = _converter.Read(_stereo.AsSpan(0, Math.Min(_stereo.Length, _ring.Length - start)));
            if (count == 0)
            {
                return;
            }

            if (WaitForRoom(count / 2))
            {
                Append(_stereo.AsSpan(0, count), _ring.AsSpan(start, count));
            }
        }
    }

    private void Append(ReadOnlySpan<float> stereo, Span<short> place)
    {
        Pcm16.Convert(stereo, place);
        var end = _written + (stereo.Length / 2);
        if (place.ContainsAnyExceptInRange((short)-QuietestSound, QuietestSound))
        {
            Volatile.Write(ref _soundEnd, end);
        }

        Volatile.Write(ref _written, end);
    }

    private bool WaitForRoom(int frames)
    {
        lock (_roomMade)
        {
            while (!_isClosed && _written + frames - _played > (long)MostSecondsAhead * sampleRate)
            {
                Monitor.Wait(_roomMade);
            }

            return !_isClosed;
        }
    }
}
