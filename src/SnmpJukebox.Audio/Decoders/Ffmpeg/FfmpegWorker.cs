using System.Runtime.InteropServices;
using SoundFlow.Codecs.FFMpeg;
using SoundFlow.Codecs.FFMpeg.Exceptions;
using SoundFlow.Interfaces;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg;

/// <summary>The child process in which FFmpeg runs. It is native code that some files crash, so it never runs in the agent.</summary>
public sealed class FfmpegWorker
{
    /// <summary>The program runs <see cref="Run"/> when this is its only argument.</summary>
    public const string Argument = "decode-worker";

    internal const int BlockFrames = 4096;

    // FFmpeg's seek lands up to half a second off and does not say where. Decoding is exact, and
    // about a thousand times faster than playing, so it is used as far as this.
    private static readonly TimeSpan FarthestExactSeek = TimeSpan.FromMinutes(10);

    // A header's length is believed if the audio ends where it says. A song shorter than this is simply counted.
    private static readonly TimeSpan Ending = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan LongestEnding = TimeSpan.FromSeconds(4);

    private readonly BinaryWriter _replies;
    private readonly float[] _samples = new float[BlockFrames * AudioInfo.MostChannels];

    private FfmpegWorker(BinaryWriter replies) => _replies = replies;

    /// <summary>Does jobs from standard input until that is closed.</summary>
    public static void Run()
    {
        // A signal to the whole process group is the agent's to act on; dying of it here would look like a damaged song.
        List<PosixSignalRegistration> ignored =
            [.. new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP }.Select(signal => PosixSignalRegistration.Create(signal, context => context.Cancel = true))];
        using var jobs = new BinaryReader(Console.OpenStandardInput());
        using var replies = new BinaryWriter(new BufferedStream(Console.OpenStandardOutput(), 1 << 16));
        var worker = new FfmpegWorker(replies);
        try
        {
            while (true)
            {
                worker.Do(WorkerJob.Read(jobs));
                replies.Flush();
            }
        }
        catch (EndOfStreamException)
        {
            ignored.ForEach(registration => registration.Dispose());
        }
    }

    private static ISoundDecoder Open(Stream stream)
    {
        stream.Position = 0;
        var decoder = new FFmpegCodecFactory().TryCreateDecoder(stream, out _, null) ?? throw new BadAudioException("FFmpeg finds no audio in it that it can decode");
        try
        {
            AudioInfo.CheckPlayable(decoder.SampleRate, decoder.Channels);
            return decoder;
        }
        catch (BadAudioException)
        {
            decoder.Dispose();
            throw;
        }
    }

    private static bool TrySeek(ISoundDecoder decoder, TimeSpan position) =>
        FrameTime.ToFrames(position, decoder.SampleRate) * decoder.Channels is <= int.MaxValue and var sample && decoder.Seek((int)sample);

    private void Do(WorkerJob job)
    {
        try
        {
            using var file = new FileStream(job.Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            using var part = new RangeStream(file, job.Range);
            if (job.DecodeFrom is { } position)
            {
                Decode(part, position);
            }
            else
            {
                Measure(part);
            }

            _replies.Write((byte)WorkerReply.Done);
        }
        catch (Exception exception)
        {
            _replies.Write((byte)WorkerReply.Failed);
            _replies.Write(exception is FFmpegException ? "its audio is damaged" : BadAudioException.ReasonFor(exception));
        }
    }

    private void Decode(Stream part, TimeSpan position)
    {
        using var decoder = Open(part);
        if (position <= FarthestExactSeek || !TrySeek(decoder, position))
        {
            Skip(decoder, position);
        }

        while (decoder.Decode(_samples.AsSpan(0, BlockFrames * decoder.Channels)) is > 0 and var count)
        {
            _replies.Write((byte)WorkerReply.Samples);
            _replies.Write(decoder.SampleRate);
            _replies.Write(decoder.Channels);
            _replies.Write(count);
            _replies.Write(MemoryMarshal.AsBytes(_samples.AsSpan(0, count)));
            _replies.Flush();
        }
    }

    private void Measure(Stream part)
    {
        var claimed = ClaimedLength(part);
        using var counted = claimed is null ? Open(part) : null;
        var length = claimed ?? Skip(counted!, TimeSpan.MaxValue / 2);
        _replies.Write((byte)WorkerReply.Length);
        _replies.Write(length.Ticks);
        _replies.Write(claimed is null);
    }

    private TimeSpan? ClaimedLength(Stream part)
    {
        using var decoder = Open(part);
        var claimed = FrameTime.ToTime(decoder.Length / decoder.Channels, decoder.SampleRate);
        try
        {
            return claimed > LongestEnding && Skip(decoder, TimeSpan.FromMilliseconds(10)) > TimeSpan.Zero && TrySeek(decoder, claimed - Ending)
                && Skip(decoder, LongestEnding) is var rest && rest > Ending / 4 && rest < LongestEnding ? claimed : null;
        }
        catch (FFmpegException)
        {
            return null;
        }
    }

    /// <summary>Decodes and drops this much, or all that is left. Returns how much that was.</summary>
    private TimeSpan Skip(ISoundDecoder decoder, TimeSpan length)
    {
        var (wanted, skipped) = (FrameTime.ToFrames(length, decoder.SampleRate), 0L);
        for (var blocks = 1; skipped < wanted && decoder.Decode(_samples.AsSpan(0, (int)Math.Min(BlockFrames, wanted - skipped) * decoder.Channels)) is > 0 and var count; blocks++)
        {
            skipped += count / decoder.Channels;
            if (blocks % 64 == 0)
            {
                _replies.Write((byte)WorkerReply.Busy);
                _replies.Flush();
            }
        }

        return FrameTime.ToTime(skipped, decoder.SampleRate);
    }
}
