using System.ComponentModel;
using System.Diagnostics;
using System.Reflection;
using System.Runtime.InteropServices;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Ffmpeg;

/// <summary>The agent's end of one <see cref="FfmpegWorker"/>. Its crash or hang is thrown as <see cref="DecoderLostException"/>.</summary>
internal sealed class WorkerProcess : IDisposable
{
    private const string ProgramName = "snmpjukebox";
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(15);

    private readonly Process _process;
    private readonly BinaryWriter _jobs;
    private readonly BinaryReader _replies;
    private readonly ITimer _watchdog;
    private volatile bool _hasHung;

    public WorkerProcess(TimeProvider time)
    {
        try
        {
            _process = Process.Start(StartInfo(FfmpegWorker.Argument))!;
        }
        catch (Win32Exception exception)
        {
            throw new DecoderLostException($"the decoder's process does not start ({exception.Message})");
        }

        // FFmpeg remarks on every oddity of every file.
        _ = _process.StandardError.BaseStream.CopyToAsync(Stream.Null);
        _jobs = new BinaryWriter(new BufferedStream(_process.StandardInput.BaseStream));
        _replies = new BinaryReader(new BufferedStream(_process.StandardOutput.BaseStream));
        _watchdog = time.CreateTimer(_ => EndHang(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public int Id => _process.Id;

    public bool IsBackground { get; } = Scheduling.IsBackground;

    public bool IsReady => !IsBusy && !_process.HasExited;

    private bool IsBusy { get; set; }

    public void Begin(IWorkerJob job) => Guard(() =>
    {
        IsBusy = true;
        job.Write(_jobs);
        return true;
    });

    /// <summary>Reads the next reply of one kind. False when the job is done.</summary>
    /// <param name="readInput">For a <see cref="StreamJob"/>. It may wait for any time, and what it throws comes out unchanged.</param>
    /// <exception cref="BadAudioException">The file is damaged.</exception>
    /// <exception cref="DecoderLostException">The file could not be read, or the worker is lost.</exception>
    public bool TryRead(WorkerReply expected, Action<BinaryReader> read, Func<ReadOnlySpan<byte>>? readInput = null)
    {
        while (IsBusy)
        {
            var reply = Guard(() => (WorkerReply)_replies.ReadByte());
            if (reply == expected)
            {
                return Guard(() =>
                {
                    read(_replies);
                    return true;
                });
            }

            if (reply == WorkerReply.WantsBytes && readInput is not null)
            {
                Send(readInput().ToArray());
                continue;
            }

            IsBusy = reply switch
            {
                WorkerReply.Busy => true,
                WorkerReply.Done or WorkerReply.Failed or WorkerReply.Unreadable => false,
                _ => throw Lost(),
            };
            if (reply == WorkerReply.Failed)
            {
                throw new BadAudioException(Guard(_replies.ReadString));
            }

            if (reply == WorkerReply.Unreadable)
            {
                throw new DecoderLostException(Guard(_replies.ReadString));
            }
        }

        return false;
    }

    public void Dispose()
    {
        _watchdog.Dispose();
        _process.Kill();
        _replies.Dispose();
        _process.StandardInput.BaseStream.Dispose();
        _process.Dispose();
    }

    // The program itself, whether it runs as an executable, through `dotnet`, or lies beside a test.
    public static ProcessStartInfo StartInfo(string argument)
    {
        var start = Assembly.GetEntryAssembly()?.GetName().Name == ProgramName && Path.GetFileNameWithoutExtension(Environment.ProcessPath) is not (null or "dotnet")
            ? new ProcessStartInfo(Environment.ProcessPath!, [argument])
            : new ProcessStartInfo(
                Path.GetFullPath(Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "../../../dotnet")),
                [Path.Join(AppContext.BaseDirectory, ProgramName + ".dll"), argument]);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = start.CreateNoWindow = true;

        // A killed worker would leave its debugger pipes in the temporary folder.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";
        return start;
    }

    private void Send(byte[] bytes) => Guard(() =>
    {
        _jobs.Write(bytes.Length);
        _jobs.Write(bytes);
        _jobs.Flush();
        return true;
    });

    private T Guard<T>(Func<T> exchange)
    {
        _watchdog.Change(LongestSilence, Timeout.InfiniteTimeSpan);
        try
        {
            return exchange();
        }
        catch (IOException)
        {
            IsBusy = true;
            throw Lost();
        }
        finally
        {
            _watchdog.Change(Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        }
    }

    private DecoderLostException Lost() => new(_hasHung ? "the decoder hung on it" : "the decoder crashed on it");

    private void EndHang()
    {
        _hasHung = true;
        try
        {
            _process.Kill();
        }
        catch (InvalidOperationException)
        {
            // It was disposed at this very moment.
        }
    }
}
