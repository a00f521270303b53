using System.Text;

namespace SnmpJukebox.Core.Announcing;

/// <summary>The uploaded messages, in the state folder. A file is named by its message's name in hex, so no name can choose a place.</summary>
internal sealed class MessageUploads(string stateFolder)
{
    public const int MostBytes = 50_000_000;
    public const int MostMessages = 1000;
    public const int LongestNameBytes = 100;

    private const string Extension = ".message";
    private const string PartialExtension = ".partial";

    public static string NameRule => $"A message's name is 1 to {LongestNameBytes} bytes on one line, without slashes.";

    public string Folder { get; } = Path.Join(stateFolder, "messages");

    public static bool IsValidName(string name) =>
        Encoding.UTF8.GetByteCount(name) is > 0 and <= LongestNameBytes && name == SpokenText.Tidy(name) && !name.AsSpan().ContainsAny('/', '\\');

    public List<Message> List()
    {
        try
        {
            return [.. Directory.GetFiles(Folder, "*" + Extension).Select(MessageAt).OfType<Message>()];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // There is no folder before the first upload.
            return [];
        }
    }

    /// <summary>A place for a file that is arriving.</summary>
    public string NewPartialPath() => Path.Join(Directory.CreateDirectory(Folder).FullName, $"{Guid.NewGuid():N}{PartialExtension}");

    /// <summary>It takes the place of any upload of that name, in whatever case.</summary>
    public void Keep(string partialPath, string name)
    {
        var path = Path.Join(Folder, Convert.ToHexStringLower(Encoding.UTF8.GetBytes(name)) + Extension);
        File.Move(partialPath, path, overwrite: true);
        Named(name).Where(other => other != path).ToList().ForEach(File.Delete);
    }

    public void Delete(string name) => Named(name).ToList().ForEach(File.Delete);

    /// <summary>Removes what a crash has left.</summary>
    public void DeletePartials()
    {
        if (Directory.Exists(Folder))
        {
            Array.ForEach(Directory.GetFiles(Folder, "*" + PartialExtension), File.Delete);
        }
    }

    private static Message? MessageAt(string path)
    {
        var hex = Path.GetFileNameWithoutExtension(path);
        var isHex = hex.Length > 0 && hex.Length % 2 == 0 && hex.All(char.IsAsciiHexDigit);
        return isHex ? new Message(Encoding.UTF8.GetString(Convert.FromHexString(hex)), MessageSource.Upload, path) : null;
    }

    private IEnumerable<string> Named(string name) => List()
        .Where(message => message.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        .Select(message => message.Path!);
}
