using SnmpJukebox.Remote;

namespace SnmpJukebox.Doctor;

/// <summary>The user as whom the agent runs. Root may read anything, so it asks in that user's name, through find(1).</summary>
/// <param name="IsOther">It is not the user who runs this.</param>
internal sealed record ServiceUser(string Name, bool IsOther)
{
    private const string InstalledName = "snmpjukebox";

    /// <summary>It is the owner of the state folder. Null where nobody can ask in that user's name.</summary>
    public static ServiceUser? Find(string state, string? config)
    {
        if (!OperatingSystem.IsLinux())
        {
            return null;
        }

        var name = OwnerOf(state) ?? Environment.UserName;

        // A state folder that root has made by mistake says nothing of the service.
        var isOwnerTelling = Directory.Exists(state) && name != "root";
        if (!isOwnerTelling && config == KnownAgent.InstalledPath && SystemTool.Ask("id", "-u", InstalledName) is [_, ..])
        {
            name = InstalledName;
        }

        var isOther = name != Environment.UserName;
        return isOther && !Environment.IsPrivilegedProcess ? null : new ServiceUser(name, isOther);
    }

    /// <summary>The first path there that this user cannot read: empty if none, and null if that cannot be told in time.</summary>
    public string? FindUnreadable(string path) =>
        FindFirst(path, "(", "-name", "lost+found", "-o", "-name", ".*", ")", "-prune", "-o", "!", "-type", "l", "!", "-readable");

    /// <summary>The same for writing, down to a depth.</summary>
    /// <param name="readOnly">Folders within it that are passed over.</param>
    public string? FindUnwritable(string path, int depth, IEnumerable<string> readOnly)
    {
        var skips = readOnly.SelectMany(folder => new[] { "-samefile", folder, "-prune", "-o" });
        return FindFirst(path, ["-maxdepth", $"{depth}", .. skips, "-name", "lost+found", "-prune", "-o", "!", "-writable"]);
    }

    private static string? OwnerOf(string folder) => Directory.Exists(folder) ? SystemTool.Ask("stat", "-L", "-c", "%U", folder) : null;

    private string? FindFirst(string path, params string[] test)
    {
        var user = IsOther ? Name : null;

        // find prints nothing for a path that it cannot even reach.
        var isReached = SystemTool.AskAs(user, "sh", "-c", "test -r \"$1\" && echo yes || echo no", "sh", path);
        return isReached == "no" ? path : SystemTool.AskAs(user, "find", ["-H", path, .. test, "-print", "-quit"]);
    }
}
