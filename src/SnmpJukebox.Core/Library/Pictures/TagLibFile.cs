using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Pictures;

/// <summary>Lets TagLib read a file whose path need not be UTF-8.</summary>
internal sealed class TagLibFile(string path) : TagLib.File.IFileAbstraction
{
    public string Name => path;

    public Stream ReadStream => RawPath.OpenRead(path);

    public Stream WriteStream => throw new NotSupportedException("No music file is written to.");

    public void CloseStream(Stream stream) => stream.Dispose();
}
