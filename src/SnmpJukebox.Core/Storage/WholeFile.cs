using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace SnmpJukebox.Core.Storage;

/// <summary>Writes files that only their owner may read, and that are whole or absent whenever the process dies or the power fails.</summary>
internal static partial class WholeFile
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;
    private const string UnfinishedExtension = ".unfinished";
    private const int TagLength = 8;

    /// <param name="fill">Is given the path of an empty file, which then takes the place of any at <paramref name="path"/>.</param>
    public static void Write(string path, Action<string> fill)
    {
        DeleteLeftovers(Path.GetDirectoryName(path)!, Path.GetFileName(path));
        Write(path, UnfinishedPathFor(path), fill);
    }

    public static void Write(string path, string unfinished, Action<string> fill)
    {
        try
        {
            CreateEmpty(unfinished);
            fill(unfinished);
            SyncFile(unfinished);
            File.Move(unfinished, path, overwrite: true);
            SyncFolder(Path.GetDirectoryName(path)!);
        }
        finally
        {
            DeleteWithJournal(unfinished);
        }
    }

    /// <summary>A name beside the path that no other writer has.</summary>
    public static string UnfinishedPathFor(string path) =>
        $"{path}.{RandomNumberGenerator.GetHexString(TagLength, lowercase: true)}{UnfinishedExtension}";

    /// <summary>Removes what a writer that was killed has left.</summary>
    /// <param name="name">Of the file that it was writing. It may hold wildcards.</param>
    public static void DeleteLeftovers(string folder, string name)
    {
        var pattern = $"{name}.{new string('?', TagLength)}{UnfinishedExtension}";
        Array.ForEach(Directory.GetFiles(folder, pattern), DeleteWithJournal);
    }

    /// <summary>In place of any that is there. SQLite would make the file readable by all.</summary>
    public static void CreateEmpty(string path)
    {
        DeleteWithJournal(path);
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = OwnerOnly;
        }

        new FileStream(path, options).Dispose();
    }

    public static void CreateFolder(string path) => _ = OperatingSystem.IsWindows()
        ? Directory.CreateDirectory(path)
        : Directory.CreateDirectory(path, OwnerOnly | UnixFileMode.UserExecute);

    public static void DeleteWithJournal(string path)
    {
        File.Delete(path + "-journal");
        File.Delete(path);
    }

    public static void SyncFile(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Write);
        file.Flush(flushToDisk: true);
    }

    /// <summary>Makes the names in a folder last. Windows and some file systems cannot, which is no error.</summary>
    public static void SyncFolder(string path)
    {
        var folder = OperatingSystem.IsWindows() ? -1 : Open(path, flags: 0);
        if (folder >= 0)
        {
            _ = Sync(folder);
            _ = Close(folder);
        }
    }

    // .NET opens no folder.
    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "fsync")]
    private static partial int Sync(int descriptor);

    [LibraryImport("libc", EntryPoint = "close")]
    private static partial int Close(int descriptor);
}
