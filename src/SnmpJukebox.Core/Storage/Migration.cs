namespace SnmpJukebox.Core.Storage;

/// <summary>
/// Brings a database up to the newest format. An older one is copied first and then changed in one transaction,
/// so whenever the process dies, the file is whole in one format or the other.
/// </summary>
internal sealed class Migration(Database database, IReadOnlyList<string> steps)
{
    /// <returns>The number of steps that the file has had.</returns>
    /// <exception cref="StorageException">The file is not one that these steps lead on from.</exception>
    public int CheckVersion()
    {
        var version = ReadNumber("SELECT user_version FROM pragma_user_version");
        if (version > steps.Count)
        {
            throw new StorageException(
                $"{database.FilePath} was written by a newer SnmpJukebox (format {version}, while this one knows {steps.Count}); "
                + "upgrade, or choose another folder with --state.")
            {
                Fault = StorageFault.Newer,
            };
        }

        var isOurs = ReadNumber("SELECT application_id FROM pragma_application_id") == Schema.ApplicationId;
        var isEmpty = version == 0 && ReadNumber("SELECT count(*) FROM sqlite_schema") == 0;
        if (!isOurs && !isEmpty)
        {
            throw new StorageException($"{database.FilePath} is some other program's database; choose another folder with --state.")
            {
                Fault = StorageFault.Foreign,
            };
        }

        return version;
    }

    public void Run()
    {
        var version = CheckVersion();
        database.UseWriteAheadLog();
        if (version == steps.Count)
        {
            return;
        }

        if (version > 0)
        {
            database.CopyBeforeUpgrade = $"{database.FilePath}.format-{version}";
            KeepCopy(database.CopyBeforeUpgrade);
        }

        database.Write(() =>
        {
            database.Execute(string.Join('\n', steps.Skip(version)));
            database.Execute($"PRAGMA application_id = {Schema.ApplicationId}; PRAGMA user_version = {steps.Count}");
        });
    }

    private int ReadNumber(string sql) => database.Query(sql, row => row.Int32(0))[0];

    // A copy that is there already is replaced: an older version may have used the database since it was made.
    private void KeepCopy(string path)
    {
        try
        {
            WholeFile.Write(path, path + ".unfinished", database.CopyInto);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new StorageException(
                $"{database.FilePath} has not been upgraded, because it cannot first be copied to {path} "
                + $"({exception.Message.TrimEnd('.')}); check the disk's free space and the folder's permissions.");
        }
    }
}
