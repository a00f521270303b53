using System.ComponentModel;
using System.Diagnostics;
using SnmpJukebox.Remote;

namespace SnmpJukebox.Doctor;

/// <summary>The user as whom the agent runs. Root may read anything, so it asks in that user's name, through find(1).</summary>
/// <param name="IsOther">It is not the user who runs this.</param>
internal sealed record ServiceUser(string Name, bool IsOther)
{
    private const string InstalledName = "snmpjukebox";
    private static readonly TimeSpan LongestSearch = TimeSpan.FromSeconds(10);

    /// <summary>It is the owner of the state folder. Null where nobody can ask in that user's name.</summary>
    public static ServiceUser? Find(string state, string? config)
    {
        if (!OperatingSystem.IsLinux())
        {
            return null;
        }

        var owner = Directory.Exists(state) ? Ask(null, "stat", "-L", "-c", "%U", state) : null;
        var isInstalled = config == KnownAgent.InstalledPath && Ask(null, "id", "-u", InstalledName) is [_, ..];

        // A state folder that root has made by mistake says nothing of the service.
        var name = isInstalled && owner is null or "root" ? InstalledName : owner ?? Environment.UserName;
        var isOther = name != Environment.UserName;
        return isOther && !Environment.IsPrivilegedProcess ? null : new ServiceUser(name, isOther);
    }

    /// <summary>The first path there that this user cannot read: empty if none, and null if that cannot be told in time.</summary>
    public string? FindUnreadable(string path) =>
        FindFirst(path, "(", "-name", "lost+found", "-o", "-name", ".*", ")", "-prune", "-o", "!", "-type", "l", "!", "-readable");

    /// <summary>The same for writing, down to a depth.</summary>
    public string? FindUnwritable(string path, int depth) =>
        FindFirst(path, "-maxdepth", $"{depth}", "-name", "lost+found", "-prune", "-o", "!", "-writable");

    // Null if it does not start, or takes too long, as on a share that hangs.
    private static string? Ask(string? user, string program, params IEnumerable<string> arguments)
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
            if (!process.WaitForExit(LongestSearch))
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

    private string? FindFirst(string path, params string[] test)
    {
        var user = IsOther ? Name : null;

        // find prints nothing for a path that it cannot even reach.
        var isReached = Ask(user, "sh", "-c", "test -r \"$1\" && echo yes || echo no", "sh", path);
        return isReached == "no" ? path : Ask(user, "find", ["-H", path, .. test, "-print", "-quit"]);
    }
}
