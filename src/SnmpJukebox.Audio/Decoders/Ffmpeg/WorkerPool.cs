using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg;

/// <summary>Keeps workers between songs, since starting one takes far longer than measuring a file.</summary>
internal static class WorkerPool
{
    private static readonly TimeSpan LongestIdle = TimeSpan.FromSeconds(20);
    private static readonly List<(WorkerProcess Worker, ITimer Expiry)> Idle = [];

    public static WorkerProcess Begin(IWorkerJob job)
    {
        var worker = Take(idle => idle.IsBackground == Scheduling.IsBackground && idle.IsReady) ?? new WorkerProcess(TimeProvider.System);
        try
        {
            worker.Begin(job);
            return worker;
        }
        catch (DecoderLostException)
        {
            worker.Dispose();
            throw;
        }
    }

    /// <summary>A worker in the middle of a job is ended.</summary>
    public static void Return(WorkerProcess worker)
    {
        if (!worker.IsReady)
        {
            worker.Dispose();
            return;
        }

        lock (Idle)
        {
            Idle.Add((worker, TimeProvider.System.CreateTimer(_ => Take(idle => idle == worker)?.Dispose(), null, LongestIdle, Timeout.InfiniteTimeSpan)));
        }
    }

    private static WorkerProcess? Take(Func<WorkerProcess, bool> fits)
    {
        lock (Idle)
        {
            if (Idle.FindLastIndex(idle => fits(idle.Worker)) is not (>= 0 and var place))
            {
                return null;
            }

            var (worker, expiry) = Idle[place];
            Idle.RemoveAt(place);
            expiry.Dispose();
            return worker;
        }
    }
}
