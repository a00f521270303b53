using System.Buffers.Binary;
using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using SnmpJukebox.Audio.Clips;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Announcing;

/// <summary>The speech program. It gets the text on its standard input alone, and writes audio to its standard output.</summary>
/// <param name="chosen">The program and its arguments. Null for espeak-ng, and empty for none.</param>
internal sealed class Speaker(IReadOnlyList<string>? chosen)
{
    private const int MostBytes = 64 << 20;
    private const int MostComplaintCharacters = 120;
    private static readonly TimeSpan LongestRun = TimeSpan.FromSeconds(10);

    private readonly IReadOnlyList<string> _command = chosen ?? ["espeak-ng", "--stdin", "--stdout"];

    /// <summary>A sentence on why nothing can be spoken, or null. It looks each time, so a program may be installed while the agent runs.</summary>
    public string? Obstacle
    {
        get
        {
            if (_command.Count == 0)
            {
                return "Speech is switched off; name a program as \"speech\" under [announcements] in the player's settings.";
            }

            return FindProgram() is null
                ? $"The player has no speech program; install {_command[0]} there, or name another as \"speech\" under [announcements]."
                : null;
        }
    }

    /// <summary>The settings name a program, and it is not there.</summary>
    public bool IsChosenButMissing => chosen is [_, ..] && FindProgram() is null;

    /// <exception cref="BadAudioException">The program has failed.</exception>
    public void Speak(string text, ClipSamples samples)
    {
        var audio = RunAsync(SpokenText.ForEngine(text)).GetAwaiter().GetResult();
        MendStreamedWave(audio);

        // FFmpeg's formats are decoded from files only.
        var path = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(path, audio);
            samples.AddFile(path);
        }
        catch (BadAudioException exception)
        {
            throw new BadAudioException($"what the speech program wrote does not play: {exception.Message}");
        }
        finally
        {
            File.Delete(path);
        }
    }

    // A program that writes to a pipe cannot go back to fill in the length, and leaves a guess.
    private static void MendStreamedWave(byte[] audio)
    {
        var data = audio.AsSpan(0, Math.Min(audio.Length, 512)).IndexOf("data"u8);
        if (audio.AsSpan().StartsWith("RIFF"u8) && data > 0 && data + 8 <= audio.Length)
        {
            var size = audio.AsSpan(data + 4, 4);
            var present = (uint)(audio.Length - data - 8);
            BinaryPrimitives.WriteUInt32LittleEndian(size, Math.Min(BinaryPrimitives.ReadUInt32LittleEndian(size), present));
        }
    }

    private static async Task FeedAsync(Process process, string text)
    {
        try
        {
            await using var input = process.StandardInput.BaseStream;
            await input.WriteAsync(Encoding.UTF8.GetBytes(text + "\n")).ConfigureAwait(false);
        }
        catch (IOException)
        {
            // It has ended without reading. Its status and its output say whether that matters.
        }
    }

    private static async Task<byte[]> ReadAudioAsync(Stream output, CancellationToken limit)
    {
        using var audio = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (await output.ReadAsync(buffer, limit).ConfigureAwait(false) is > 0 and var count)
        {
            audio.Write(buffer, 0, count);
            if (audio.Length > MostBytes)
            {
                throw new BadAudioException($"the speech program wrote over {MostBytes >> 20} MB");
            }
        }

        return audio.ToArray();
    }

    // The rest is read too, or the program would stall on a full pipe.
    private static async Task<string> ReadComplaintAsync(StreamReader errors, CancellationToken limit)
    {
        var start = new char[MostComplaintCharacters];
        var count = await errors.ReadBlockAsync(start, limit).ConfigureAwait(false);
        await errors.BaseStream.CopyToAsync(Stream.Null, limit).ConfigureAwait(false);
        return SpokenText.Tidy(new string(start, 0, count));
    }

    private async Task<byte[]> RunAsync(string text)
    {
        using var process = Start();
        using var limit = new CancellationTokenSource(LongestRun);
        try
        {
            var complaint = ReadComplaintAsync(process.StandardError, limit.Token);
            await FeedAsync(process, text).WaitAsync(limit.Token).ConfigureAwait(false);
            var audio = await ReadAudioAsync(process.StandardOutput.BaseStream, limit.Token).ConfigureAwait(false);
            await process.WaitForExitAsync(limit.Token).ConfigureAwait(false);
            if (process.ExitCode != 0)
            {
                var words = await complaint.ConfigureAwait(false);
                throw new BadAudioException($"the speech program ended with status {process.ExitCode}{(words == "" ? "" : $" ({words})")}");
            }

            return audio;
        }
        catch (OperationCanceledException)
        {
            throw new BadAudioException($"the speech program took over {LongestRun.TotalSeconds} s, and was ended");
        }
        finally
        {
            process.Kill(entireProcessTree: !process.HasExited);
        }
    }

    private Process Start()
    {
        var program = FindProgram() ?? throw new BadAudioException("the speech program is not installed");
        var start = new ProcessStartInfo(program, _command.Skip(1))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception exception)
        {
            throw new BadAudioException($"the speech program does not start ({new Win32Exception(exception.NativeErrorCode).Message})");
        }
    }

    private string? FindProgram()
    {
        if (_command is not [var name, ..])
        {
            return null;
        }

        var folders = Path.IsPathRooted(name)
            ? [""]
            : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        string[] spellings = OperatingSystem.IsWindows() ? [name, name + ".exe"] : [name];
        return folders
            .SelectMany(folder => spellings.Select(spelling => Path.Join(folder, spelling)))
            .FirstOrDefault(File.Exists);
    }
}
