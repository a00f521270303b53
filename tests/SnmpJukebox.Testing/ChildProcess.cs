using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace SnmpJukebox.Testing;

public enum Signal
{
    Hangup = 1,
    Interrupt = 2,
    Kill = 9,
    Terminate = 15,
    Continue = 18,
    Stop = 19,
}

/// <summary>A process that a test started, with all that it has printed. Disposing ends it.</summary>
public sealed class ChildProcess : IDisposable
{
    private static readonly TimeSpan LongestRun = TimeSpan.FromSeconds(90);

    private readonly Process _process;
    private readonly StringBuilder _output = new();
    private readonly StringBuilder _errors = new();
    private readonly Thread[] _readers;

    public ChildProcess(string name, IEnumerable<string> arguments, IReadOnlyDictionary<string, string>? environment = null, string? folder = null)
    {
        var start = new ProcessStartInfo(Tool.Find(name), arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder ?? Repository.Root,
        };
        foreach (var (key, value) in environment ?? new Dictionary<string, string>())
        {
            start.Environment[key] = value;
        }

        _process = Process.Start(start)!;
        _readers = [Collect(_process.StandardOutput, _output), Collect(_process.StandardError, _errors)];
    }

    public int Id => _process.Id;

    public bool HasExited => _process.HasExited;

    public StreamWriter Input => _process.StandardInput;

    public string Output => Snapshot(_output);

    public string Errors => Snapshot(_errors);

    public string All => Output + Errors;

    public static void Send(int processId, Signal signal) => Assert.Equal(0, Kill(processId, (int)signal));

    public void Send(Signal signal) => Send(Id, signal);

    public void WaitFor(string text)
    {
        Wait.Until(() => All.Contains(text, StringComparison.Ordinal) || HasExited, () => $"\"{text}\" in:\n{All}");
        Assert.True((HasExited ? WaitForExit().All : All).Contains(text, StringComparison.Ordinal), $"It ended without printing \"{text}\":\n{All}");
    }

    public ToolResult WaitForExit()
    {
        Assert.True(_process.WaitForExit(LongestRun), $"{_process.StartInfo.FileName} did not end:\n{All}");

        // A build server that it left behind may hold the pipes open.
        Array.ForEach(_readers, reader => reader.Join(TimeSpan.FromSeconds(5)));
        return new ToolResult(_process.ExitCode, Output, Errors);
    }

    public ToolResult Stop(Signal signal = Signal.Terminate)
    {
        Send(signal);
        return WaitForExit();
    }

    public void Dispose()
    {
        if (!_process.HasExited)
        {
            _process.Kill(entireProcessTree: true);
            _process.WaitForExit();
        }

        _process.Dispose();
    }

    private static string Snapshot(StringBuilder text)
    {
        lock (text)
        {
            return text.ToString();
        }
    }

    private static Thread Collect(StreamReader reader, StringBuilder text)
    {
        var thread = new Thread(() =>
        {
            var buffer = new byte[16 * 1024];
            var characters = new char[buffer.Length + 1];
            var decoder = Encoding.UTF8.GetDecoder();
            using var stream = reader.BaseStream;
            while (stream.Read(buffer) is > 0 and var count)
            {
                lock (text)
                {
                    text.Append(characters, 0, decoder.GetChars(buffer, 0, count, characters, 0));
                }
            }
        })
        { IsBackground = true };
        thread.Start();
        return thread;
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int processId, int signal);
}
