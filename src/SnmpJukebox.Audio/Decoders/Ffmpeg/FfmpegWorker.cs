using System.Diagnostics;
using System.Runtime.InteropServices;
using SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg;

/// <summary>The child process in which FFmpeg runs. It is native code that some files crash, so it never runs in the agent.</summary>
public sealed class FfmpegWorker
{
    /// <summary>The program runs <see cref="Run"/> when this is its only argument.</summary>
    public const string Argument = "decode-worker";

    internal const int BlockFrames = 4096;

    private static readonly TimeSpan BusyInterval = TimeSpan.FromSeconds(1);

    private readonly BinaryWriter _replies;
    private readonly Stopwatch _sinceBusy = Stopwatch.StartNew();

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
                worker.Do(worker.ReadJob(jobs));
                replies.Flush();
            }
        }
        catch (EndOfStreamException)
        {
            ignored.ForEach(registration => registration.Dispose());
        }
    }

    // Only these say nothing of the file itself.
    private static bool IsMachinesFault(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or DllNotFoundException or OutOfMemoryException;

    private Action ReadJob(BinaryReader jobs)
    {
        var isForStream = jobs.ReadBoolean();
        if (isForStream)
        {
            var streamJob = StreamJob.Read(jobs);
            return () => DecodeStream(streamJob, jobs);
        }

        var fileJob = WorkerJob.Read(jobs);
        return () => ReadFile(fileJob);
    }

    private void Do(Action job)
    {
        try
        {
            job();
            _replies.Write((byte)WorkerReply.Done);
        }
        catch (Exception exception)
        {
            _replies.Write((byte)(IsMachinesFault(exception) ? WorkerReply.Unreadable : WorkerReply.Failed));
            _replies.Write(BadAudioException.ReasonFor(exception));
        }
    }

    private void ReadFile(WorkerJob job)
    {
        using var file = RawPath.OpenRead(job.Path);
        using var part = new PartStream(file, job.Part, SayBusy);
        using var reader = Av.IsAvailable ? LibavReader.Open(part, job.Part.Demuxer, job.Part.Trim) : new SoundFlowReader(part);
        if (job.DecodeFrom is { } position)
        {
            reader.Seek(position);
            SendAll(reader);
        }
        else
        {
            Measure(reader, job.Part.Length);
        }
    }

    private void DecodeStream(StreamJob job, BinaryReader jobs)
    {
        if (!Av.IsAvailable)
        {
            throw new BadAudioException(LibavStreamReader.Unavailable);
        }

        using var input = new RequestedBytes(jobs, _replies);
        using var reader = new LibavStreamReader(input, job.Demuxer);
        SendAll(reader);
    }

    private void SendAll(IBlockReader reader)
    {
        while (reader.TryRead(out var block))
        {
            for (var sent = 0; sent < block.Frames; sent += BlockFrames)
            {
                Send(block.Slice(sent, Math.Min(BlockFrames, block.Frames - sent)));
            }
        }
    }

    private void Send(AudioBlock block)
    {
        _replies.Write((byte)WorkerReply.Samples);
        _replies.Write(block.SampleRate);
        _replies.Write(block.Channels);
        _replies.Write(block.Speakers);
        _replies.Write(block.Samples.Length);
        _replies.Write(MemoryMarshal.AsBytes(block.Samples));
        _replies.Flush();
    }

    private void Measure(IFfmpegReader reader, TimeSpan? known)
    {
        var measured = known is { } length && reader.TryRead(out _) ? new MeasuredLength(length, IsCounted: true) : reader.Measure();
        _replies.Write((byte)WorkerReply.Length);
        _replies.Write(measured.Length.Ticks);
        _replies.Write(measured.IsCounted);
    }

    private void SayBusy()
    {
        if (_sinceBusy.Elapsed >= BusyInterval)
        {
            _sinceBusy.Restart();
            _replies.Write((byte)WorkerReply.Busy);
            _replies.Flush();
        }
    }
}
