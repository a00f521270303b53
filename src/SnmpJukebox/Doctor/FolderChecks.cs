using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Remote;
using SnmpJukebox.Settings;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Doctor;

/// <summary>Whether the agent's user can read the music and write the state.</summary>
internal static class FolderChecks
{
    // The database, and the backups and uploads in their folders.
    private const int StateDepth = 2;

    public static IEnumerable<Finding> Of(ServeSettings settings, string? config, ServiceUser? user)
    {
        if (config == KnownAgent.InstalledPath && user?.FindUnreadable(config) is [_, ..])
        {
            var mend = $"sudo chgrp {user.Name} {config}; sudo chmod g+r {config}";
            yield return Finding.Mend("settings", $"The user {user.Name} cannot read {config}; run `{mend}`.");
        }

        foreach (var folder in settings.Music)
        {
            yield return Readable("music", folder, user, mayBeLeftOut: settings.Library.ExcludePatterns.Count > 0);
        }

        if (settings.Announcing.Folder is { } messages && Directory.Exists(messages))
        {
            yield return Readable("messages", messages, user, mayBeLeftOut: false);
        }

        yield return State(settings, user, isMadeBySystemd: config == KnownAgent.InstalledPath);
    }

    public static string NearestExisting(string path) =>
        Path.Exists(path) || Path.GetDirectoryName(path) is not { } parent ? path : NearestExisting(parent);

    public static bool CanList(string folder)
    {
        try
        {
            _ = Directory.EnumerateFileSystemEntries(folder).Any();
            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static Finding Readable(string subject, string folder, ServiceUser? user, bool mayBeLeftOut)
    {
        if (user?.FindUnreadable(folder) is not { } closed)
        {
            return CanList(folder)
                ? Finding.Note(subject, $"You can read {folder}. Whether the agent's user can read all of it is not checked.")
                : Finding.Mend(subject, $"You cannot read {folder}; check its permissions, or use sudo if it is the service's alone.");
        }

        if (closed == "")
        {
            return Finding.Ok(subject, $"The user {user.Name} can read {folder}.");
        }

        var isTop = closed == folder;
        var mend = $"run `sudo chmod -R o+rX {SafeText.Quoted(folder)}`{(isTop ? ", and `chmod o+x` on each folder above it" : "")}";
        var grade = isTop || !mayBeLeftOut ? Grade.Mend : Grade.Note;
        return new Finding(grade, subject, $"The user {user.Name} cannot read {closed}; {mend}.");
    }

    // The agent only reads music and recordings, also where they are kept in its state folder.
    private static IEnumerable<string> ReadOnlyWithinState(ServeSettings settings)
    {
        var state = RealPath.Of(settings.State);
        var folders = settings.Music.Append(settings.Announcing.Folder).Where(Directory.Exists).Select(folder => RealPath.Of(folder!));
        return folders.Where(folder => folder != state && RealPath.IsWithin(folder, state));
    }

    private static Finding State(ServeSettings settings, ServiceUser? user, bool isMadeBySystemd)
    {
        var state = settings.State;
        var existing = NearestExisting(state);
        if (File.Exists(existing))
        {
            return Finding.Mend("state", $"{existing} is a file; name a folder as \"state\".");
        }

        var isThere = existing == state;
        if (!isThere && isMadeBySystemd)
        {
            return Finding.Note("state", $"{state} does not exist yet; the service's first start makes it.");
        }

        var closed = isThere
            ? user?.FindUnwritable(state, StateDepth, ReadOnlyWithinState(settings))
            : user?.FindUnwritable(existing, depth: 0, readOnly: []);
        if (user is null || closed is null)
        {
            return Finding.Note("state", $"Whether the agent's user can write {state} is not checked; that takes Linux, and sudo.");
        }

        if (closed == "")
        {
            return Finding.Ok("state", $"The user {user.Name} can {(isThere ? "write" : "make")} {state}.");
        }

        var quoted = SafeText.Quoted(state);
        var mend = isThere ? $"sudo chown -R {user.Name}: {quoted}" : $"sudo install -d -m 700 -o {user.Name} {quoted}";
        return Finding.Mend("state", $"The user {user.Name} cannot write {closed}; run `{mend}`.");
    }
}
