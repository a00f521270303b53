using System.ComponentModel;
using System.Diagnostics;

namespace SnmpJukebox.Doctor;

/// <summary>Puts a question to one of the system's own programs.</summary>
internal static class SystemTool
{
    private static readonly TimeSpan LongestRun = TimeSpan.FromSeconds(10);

    /// <summary>What it prints. Null if it does not start, fails without a word, or takes too long, as on a share that hangs.</summary>
    public static string? Ask(string program, params IEnumerable<string> arguments) => AskAs(user: null, program, arguments);

    /// <summary>The same in another user's name, which takes root.</summary>
    public static string? AskAs(string? user, string program, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            UserName = user,
            WorkingDirectory = "/",
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            using var process = Process.Start(start)!;
            process.BeginErrorReadLine();
            var output = process.StandardOutput.ReadToEndAsync();
            if (!process.WaitForExit(LongestRun))
            {
                process.Kill();
                return null;
            }

            var answer = output.GetAwaiter().GetResult().TrimEnd('\n');
            return answer != "" || process.ExitCode == 0 ? answer : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
