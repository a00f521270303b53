namespace SnmpJukebox.Testing;

public sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("jukebox-").FullName;

    /// <summary>A path in the folder. The folders above it are made.</summary>
    public string this[string relative]
    {
        get
        {
            var path = Path.Join(Root, relative);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            return path;
        }
    }

    public string Subfolder(string relative) => Directory.CreateDirectory(this[relative]).FullName;

    public string Write(string relative, ReadOnlySpan<byte> content)
    {
        File.WriteAllBytes(this[relative], content);
        return this[relative];
    }

    public string WriteText(string relative, string content)
    {
        File.WriteAllText(this[relative], content);
        return this[relative];
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
