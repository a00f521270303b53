using System.Collections.Concurrent;
using SDL;
using static SDL.SDL3;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>
/// SDL's main thread. SDL tells of a lost card only on the thread that started it, and until then swallows the sound in silence.
/// A frozen sound server holds this thread for as long as it is frozen, so no caller waits for it without a limit.
/// </summary>
internal static unsafe class SdlThread
{
    private static readonly TimeSpan EventInterval = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestRun = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan LongestPost = TimeSpan.FromSeconds(1);
    private static readonly BlockingCollection<Task> Jobs = Start();
    private static volatile Task? s_lateJob;

    /// <summary>Raised on this thread, for a card and for each stream that was opened on it by name.</summary>
    public static event Action<SDL_AudioDeviceID>? DeviceRemoved;

    /// <param name="ifLate">Undoes a job that succeeds after its caller has given up.</param>
    /// <exception cref="OutputException">This job or an earlier one is stuck.</exception>
    public static T Run<T>(Func<T> job, Action<T>? ifLate)
    {
        if (s_lateJob is not { IsCompleted: false })
        {
            var task = new Task<T>(job);
            if (Finishes(task, LongestRun))
            {
                return task.GetAwaiter().GetResult();
            }

            Jobs.Add(s_lateJob = new Task(() =>
            {
                if (task.IsCompletedSuccessfully)
                {
                    ifLate?.Invoke(task.Result);
                }
            }));
        }

        throw new OutputException("the sound system does not answer");
    }

    /// <summary>Waits a little, so that the program seldom ends in the middle of the job.</summary>
    public static void Post(Action job) => Finishes(new Task(job), LongestPost);

    private static bool Finishes(Task job, TimeSpan patience)
    {
        Jobs.Add(job);
        return Task.WaitAny([job], patience) == 0;
    }

    private static BlockingCollection<Task> Start()
    {
        BlockingCollection<Task> jobs = [];
        new Thread(() => Serve(jobs)) { Name = "sdl", IsBackground = true }.Start();
        return jobs;
    }

    private static void Serve(BlockingCollection<Task> jobs)
    {
        while (true)
        {
            if (jobs.TryTake(out var job, SdlAudio.IsOn ? EventInterval : Timeout.InfiniteTimeSpan))
            {
                job.RunSynchronously();
            }

            for (SDL_Event happening; SdlAudio.IsOn && SDL_PollEvent(&happening);)
            {
                if (happening.Type == SDL_EventType.SDL_EVENT_AUDIO_DEVICE_REMOVED && !happening.adevice.recording)
                {
                    DeviceRemoved?.Invoke(happening.adevice.which);
                }
            }
        }
    }
}
