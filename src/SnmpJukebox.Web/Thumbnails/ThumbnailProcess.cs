using System.ComponentModel;
using System.Diagnostics;
using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Web.Thumbnails;

/// <summary>The agent's end of the <see cref="ThumbnailWorker"/>, which it starts when needed. It takes one job at a time.</summary>
internal sealed class ThumbnailProcess : IDisposable
{
    // A picture's dimensions do not bound it: a small PNG can hold a stream that inflates to gigabytes.
    private const long MostMemory = 384 << 20;

    private static readonly TimeSpan LongestJob = TimeSpan.FromSeconds(15);
    private static readonly TimeSpan LongestIdle = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan WatchInterval = TimeSpan.FromMilliseconds(25);

    private readonly Lock _lock = new();
    private readonly Timer _idleTimer;
    private Process? _process;

    public ThumbnailProcess() => _idleTimer = new Timer(_ => Stop());

    /// <summary>Empty if the song has no cover that can be scaled. Null if the worker has crashed on it, or passed a limit.</summary>
    public async Task<byte[]?> MakeAsync(MusicFile song, int size)
    {
        // What an earlier picture has left in the worker's memory, or an idle worker's end, must not be laid to this one.
        var isUsed = _process is not null;
        var picture = await TryMakeAsync(song, size);
        return picture is null && isUsed ? await TryMakeAsync(song, size) : picture;
    }

    public void Dispose()
    {
        _idleTimer.Dispose();
        Stop();
    }

    private static byte[]? Exchange(Process process, MusicFile song, int size)
    {
        try
        {
            var jobs = new BinaryWriter(process.StandardInput.BaseStream);
            ThumbnailWorker.WriteBlock(jobs, RawPath.ToBytes(song.Folder));
            ThumbnailWorker.WriteBlock(jobs, song.Utf8Path);
            jobs.Write(size);
            jobs.Flush();
            return ThumbnailWorker.ReadBlock(new BinaryReader(process.StandardOutput.BaseStream));
        }
        catch (Exception exception) when (exception is IOException or InvalidOperationException)
        {
            return null;
        }
    }

    private static async Task<byte[]?> WatchAsync(Process process, Task<byte[]?> reply)
    {
        var start = Stopwatch.GetTimestamp();
        while (await Task.WhenAny(reply, Task.Delay(WatchInterval)) != reply)
        {
            process.Refresh();
            if (process.WorkingSet64 > MostMemory || Stopwatch.GetElapsedTime(start) > LongestJob)
            {
                return null;
            }
        }

        return await reply;
    }

    private async Task<byte[]?> TryMakeAsync(MusicFile song, int size)
    {
        _idleTimer.Change(Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        byte[]? picture;
        try
        {
            var process = Start();
            picture = await WatchAsync(process, Task.Run(() => Exchange(process, song, size)));
        }
        catch (Exception exception) when (exception is Win32Exception or InvalidOperationException)
        {
            // It does not start, or has just died.
            picture = null;
        }

        if (picture is null)
        {
            Stop();
        }

        _idleTimer.Change(LongestIdle, Timeout.InfiniteTimeSpan);
        return picture;
    }

    private Process Start()
    {
        lock (_lock)
        {
            if (_process is null)
            {
                _process = Process.Start(WorkerProcess.StartInfo(ThumbnailWorker.Argument))!;
                _process.BeginErrorReadLine();
            }

            return _process;
        }
    }

    private void Stop()
    {
        lock (_lock)
        {
            using var process = _process;
            _process = null;
            process?.Kill();
            process?.StandardInput.BaseStream.Dispose();
            process?.StandardOutput.BaseStream.Dispose();
        }
    }
}
