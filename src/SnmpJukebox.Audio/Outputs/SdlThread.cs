using System.Collections.Concurrent;
using SDL;
using static SDL.SDL3;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>SDL's main thread. SDL tells of a lost card only on the thread that started it, and until then swallows the sound in silence.</summary>
internal static unsafe class SdlThread
{
    private static readonly TimeSpan EventInterval = TimeSpan.FromMilliseconds(100);
    private static readonly BlockingCollection<Task> Jobs = Start();
    private static bool s_isAudioOn;

    /// <summary>Raised on this thread, for a card and for each stream that was opened on it by name.</summary>
    public static event Action<SDL_AudioDeviceID>? DeviceRemoved;

    public static T Run<T>(Func<T> job)
    {
        var task = new Task<T>(() =>
        {
            var result = job();
            s_isAudioOn = SDL_WasInit(SDL_InitFlags.SDL_INIT_AUDIO) != 0;
            return result;
        });
        Jobs.Add(task);
        return task.GetAwaiter().GetResult();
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
            if (jobs.TryTake(out var job, s_isAudioOn ? EventInterval : Timeout.InfiniteTimeSpan))
            {
                job.RunSynchronously();
            }

            for (SDL_Event happening; s_isAudioOn && SDL_PollEvent(&happening);)
            {
                if (happening.Type == SDL_EventType.SDL_EVENT_AUDIO_DEVICE_REMOVED && !happening.adevice.recording)
                {
                    DeviceRemoved?.Invoke(happening.adevice.which);
                }
            }
        }
    }
}
