using System.Collections.Concurrent;
using Microsoft.Extensions.Time.Testing;
using SnmpJukebox.Audio.Decoders.Arriving;
using SnmpJukebox.Audio.Live;
using SnmpJukebox.Core.Stations.Receiving;

namespace SnmpJukebox.Core.Tests.Stations.Receiving;

/// <summary>A receiver with its buffer, and all that it has reported. Its clock stands still unless a test moves it.</summary>
internal sealed class Listener : IReceiverObserver, IDisposable
{
    /// <summary>Time limits that a busy machine cannot run into.</summary>
    public static readonly ReceivingLimits Patient = new()
    {
        Answer = Wait.Deadline,
        Silence = Wait.Deadline,
        Download = Wait.Deadline,
        Opening = Wait.Deadline,
        Reopening = Wait.Deadline,
        Search = Wait.Deadline,
        Patience = Wait.Deadline,
    };

    // What a decoder may hold back until more bytes come.
    private const int FramesHeldBack = Sound.Rate / 2;

    private readonly ConcurrentQueue<(string Reason, bool HaveAllFailed)> _failures = new();
    private readonly Receiver _receiver;
    private int _connections;

    public Listener(params string[] urls)
        : this(Patient, urls)
    {
    }

    public Listener(ReceivingLimits limits, params string[] urls) =>
        _receiver = new Receiver([.. urls.Select(StationUrls.Parse)], Buffer, this, Time, limits);

    /// <summary>Four seconds in which no stretch repeats.</summary>
    public static byte[] Mp3 { get; } = Encode("a.mp3", Sound.Noise(4, seed: 1), "-write_xing 0 -id3v2_version 0");

    public LiveBuffer Buffer { get; } = new(Sound.Rate);

    public FakeTimeProvider Time { get; } = new();

    public int Connections => Volatile.Read(ref _connections);

    public (string Reason, bool HaveAllFailed)[] Failures => [.. _failures];

    public static byte[] Encode(string name, short[] stereo, string options = "", int rate = Sound.Rate)
    {
        using var folder = new TempFolder();
        return File.ReadAllBytes(Media.Ffmpeg(folder[name], stereo, options, rate));
    }

    public static void Play(RadioCall call) => call.Head().Send(Mp3).Hold();

    /// <summary>The samples must be just those that these bytes give with no network between, each part by a decoder of its own.</summary>
    public void AssertHears(params byte[][] parts)
    {
        var expected = new LiveBuffer(Sound.Rate);
        foreach (var part in parts)
        {
            using var audio = new ArrivingAudio(new MemoryStream(part));
            while (audio.TryRead(out var block))
            {
                expected.Write(block);
            }
        }

        var frames = (int)expected.Written - FramesHeldBack;
        Assert.True(frames > FramesHeldBack);
        WaitFor(() => Buffer.Written >= frames);
        Sound.AssertSame(SamplesOf(expected, 0, frames), SamplesOf(Buffer, 0, frames));
    }

    public void AssertTone(double hertz, double from, double to)
    {
        WaitFor(() => Buffer.Written >= to * Sound.Rate);
        Assert.InRange(Sound.Level(SamplesOf(Buffer, (int)(from * Sound.Rate), (int)((to - from) * Sound.Rate)), hertz), 0.4, 0.6);
    }

    public string FirstFailure()
    {
        WaitFor(() => !_failures.IsEmpty);
        return Failures[0].Reason;
    }

    public void WaitFor(Func<bool> condition) => Wait.Until(condition, () => $"{Buffer.Written} frames; {string.Join("; ", Failures)}");

    /// <summary>Lets the clock run meanwhile.</summary>
    public void RunUntil(Func<bool> condition) => WaitFor(() =>
    {
        if (condition())
        {
            return true;
        }

        Time.Advance(TimeSpan.FromSeconds(1));
        return false;
    });

    public void Connected() => Interlocked.Increment(ref _connections);

    public void Failed(string reason, bool haveAllFailed) => _failures.Enqueue((reason, haveAllFailed));

    public void Dispose()
    {
        _receiver.Dispose();
        Buffer.Close();
    }

    private static short[] SamplesOf(LiveBuffer buffer, int firstFrame, int frames)
    {
        var stereo = new float[2 * frames];
        buffer.CopyTo(stereo, firstFrame);
        return Array.ConvertAll(stereo, sample => (short)Math.Clamp(sample * 32768, short.MinValue, short.MaxValue));
    }
}
