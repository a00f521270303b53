using SnmpJukebox.Core.Backups;
using SnmpJukebox.Core.Storage;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Doctor;

/// <summary>The database and its disk. They are only read, and no file is made.</summary>
internal static class StateChecks
{
    private const long Megabyte = 1 << 20;
    private const long LeastSpareBytes = 50 * Megabyte;

    public static Finding Database(string state, ServiceUser? user)
    {
        var path = StateFolder.DatabaseIn(state);
        if (Directory.Exists(state) && !FolderChecks.CanList(state))
        {
            return Finding.Note("database", $"{state} is closed to you, so it is not checked; use sudo.");
        }

        if (SizeOf(path) == 0)
        {
            return Finding.Ok("database", $"There is none yet; the agent makes {path}.");
        }

        try
        {
            DatabaseCopy.RefuseStaleJournal(path);
            DatabaseCopy.Check(path);
            return Finding.Ok("database", $"{path} is whole.");
        }
        catch (Exception exception) when (exception is StorageException or IOException or UnauthorizedAccessException)
        {
            var isDamaged = exception is StorageException { Fault: StorageFault.Damaged };
            var mend = isDamaged && StateFolder.DailyBackupsIn(state) is [var newest, ..]
                ? $" To take the newest backup, stop the agent and run `{RestoreCommand(newest, state, user)}`."
                : "";
            return Finding.Mend("database", exception.Message + mend);
        }
    }

    public static Finding Disk(string state)
    {
        try
        {
            var free = new DriveInfo(FolderChecks.NearestExisting(state)).AvailableFreeSpace;

            // An upgrade and a daily backup each copy the database.
            var needed = LeastSpareBytes + (2 * SizeOf(StateFolder.DatabaseIn(state)));
            return free >= needed
                ? Finding.Ok("disk", $"{free / Megabyte} MB are free for {state}.")
                : Finding.Mend("disk", $"Only {free / Megabyte} MB are free for {state}; make room for {needed / Megabyte} MB.");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return Finding.Note("disk", $"The free space for {state} cannot be told ({exception.Message.TrimEnd('.')}).");
        }
    }

    /// <summary>How far the schedule has got. Null if it has never run, or the database does not tell.</summary>
    public static DateTime? LastTimeStored(string state)
    {
        var path = StateFolder.DatabaseIn(state);
        try
        {
            using var reader = new DatabaseReader(path, _ => { });
            return SizeOf(path) == 0 ? null : reader.Read(database => new ScheduleStore(database).LoadLedger().LastTime);
        }
        catch (StorageException)
        {
            // The database's own check tells of that.
            return null;
        }
    }

    // restore refuses root in another user's folder, and without --state it would fill the caller's own.
    private static string RestoreCommand(string backup, string state, ServiceUser? user)
    {
        var asUser = user is { IsOther: true } ? $"sudo -u {user.Name} " : "";
        return $"{asUser}snmpjukebox restore {SafeText.Quoted(backup)} --state {SafeText.Quoted(state)}";
    }

    private static long SizeOf(string path) => new FileInfo(path) is { Exists: true } file ? file.Length : 0;
}
