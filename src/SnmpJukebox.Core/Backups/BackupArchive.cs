using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.RegularExpressions;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Backups;

/// <summary>A backup as one ZIP file: jukebox.db, the uploads in messages/, and a list of them all as sha256sum writes it.</summary>
internal static partial class BackupArchive
{
    private const string ListName = "snmpjukebox-backup.sha256";
    private const string DatabaseName = "jukebox.db";

    // A plain file with mode 600, for whoever unpacks it by hand.
    private const int PrivateFileAttributes = unchecked((int)0x8180_0000);

    /// <summary>Whether it begins as a ZIP file does, though the rest may be missing.</summary>
    public static bool IsZip(string path)
    {
        // A device or a FIFO has no length, and opening it could wait for ever.
        if (new FileInfo(path).Length == 0)
        {
            return false;
        }

        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        return file.ReadByte() == 'P' && file.ReadByte() == 'K';
    }

    /// <summary>Safe while an agent runs.</summary>
    /// <returns>The number of uploads.</returns>
    public static int Write(string folder, string path)
    {
        var database = StateFolder.DatabaseIn(folder);
        if (path.StartsWith(database, StringComparison.Ordinal) || (Path.Exists(path) && !IsBackup(path)))
        {
            throw new StorageException($"{path} is no backup, and will not be overwritten; name another file.");
        }

        Restoration.RefuseInterrupted(folder);
        DatabaseCopy.RefuseStaleJournal(database);
        var uploads = 0;
        WholeFile.Write(path, unfinished =>
        {
            var copy = WholeFile.UnfinishedPathFor(path);
            try
            {
                DatabaseCopy.Make(database, copy);
                uploads = Pack(copy, UploadsIn(folder), unfinished);
            }
            finally
            {
                WholeFile.DeleteWithJournal(copy);
            }
        });
        return uploads;
    }

    /// <summary>Lays it out as a state folder, and checks each file against the list.</summary>
    /// <exception cref="StorageException">It is no backup, or not a whole one.</exception>
    public static void Unpack(string path, string folder)
    {
        try
        {
            using var archive = ZipFile.OpenRead(path);
            var hashes = ReadList(archive);
            WholeFile.CreateFolder(new MessageUploads(folder).Folder);
            foreach (var (name, hash) in hashes)
            {
                Extract(archive, name, hash, Path.Join(folder, name));
            }
        }
        catch (InvalidDataException exception)
        {
            throw new StorageException(exception.Message) { Fault = StorageFault.Damaged };
        }
    }

    /// <summary>The files of a state folder's uploads, without those that are still arriving.</summary>
    public static string[] UploadsIn(string folder)
    {
        var uploads = new MessageUploads(folder).Folder;
        return Directory.Exists(uploads) ? [.. Directory.GetFiles(uploads).Where(path => UploadName().IsMatch(NameOf(path))).Order()] : [];
    }

    private static string NameOf(string upload) => $"messages/{Path.GetFileName(upload)}";

    private static bool IsBackup(string path)
    {
        if (!File.Exists(path) || !IsZip(path))
        {
            return false;
        }

        try
        {
            using var archive = ZipFile.OpenRead(path);
            return archive.GetEntry(ListName) is not null;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    private static int Pack(string database, string[] uploads, string emptyFile)
    {
        using var archive = new ZipArchive(new FileStream(emptyFile, FileMode.Open, FileAccess.Write), ZipArchiveMode.Create);
        List<string> lines = [Add(archive, DatabaseName, database)];
        foreach (var upload in uploads)
        {
            try
            {
                lines.Add(Add(archive, NameOf(upload), upload));
            }
            catch (FileNotFoundException)
            {
                // It has just been deleted.
            }
        }

        using var list = new StreamWriter(archive.CreateEntry(ListName).Open());
        lines.ForEach(list.Write);
        return lines.Count - 1;
    }

    /// <returns>Its line of the list.</returns>
    private static string Add(ZipArchive archive, string name, string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        var entry = archive.CreateEntry(name, CompressionLevel.Fastest);
        entry.ExternalAttributes = PrivateFileAttributes;
        using var content = entry.Open();
        file.CopyTo(content);
        return $"{HashOf(file)}  {name}\n";
    }

    // No other name is taken, so none can choose a place.
    private static Dictionary<string, string> ReadList(ZipArchive archive)
    {
        var entry = archive.GetEntry(ListName) ?? throw new StorageException("It has no list of files.") { Fault = StorageFault.Foreign };
        using var list = new StreamReader(entry.Open());
        Dictionary<string, string> hashes = [];
        while (list.ReadLine() is { } line)
        {
            if (line.Split("  ") is not [var hash, var name] || (name != DatabaseName && !UploadName().IsMatch(name)))
            {
                throw new InvalidDataException("Its list of files cannot be read.");
            }

            hashes[name] = hash;
        }

        var isUploadUnlisted = archive.Entries.Any(each => UploadName().IsMatch(each.FullName) && !hashes.ContainsKey(each.FullName));
        var isWhole = hashes.ContainsKey(DatabaseName) && !isUploadUnlisted;
        return isWhole ? hashes : throw new InvalidDataException("Its list of files is cut short.");
    }

    private static void Extract(ZipArchive archive, string name, string hash, string path)
    {
        using var content = archive.GetEntry(name)?.Open() ?? throw new InvalidDataException($"{name} is missing.");
        WholeFile.CreateEmpty(path);
        using var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite);
        content.CopyTo(file);
        if (HashOf(file) != hash)
        {
            throw new InvalidDataException($"{name} has changed.");
        }
    }

    private static string HashOf(FileStream file)
    {
        file.Position = 0;
        return Convert.ToHexStringLower(SHA256.HashData(file));
    }

    [GeneratedRegex(@"^messages/[0-9a-fA-F]+\.message\z")]
    private static partial Regex UploadName();
}
