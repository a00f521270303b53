using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Core.Library.Tags;

namespace SnmpJukebox.Core.Library.Pictures;

/// <param name="MediaType">Told by the content, and never one that can hold a script.</param>
public sealed record CoverArt(byte[] Content, string MediaType)
{
    private static readonly string[] Extensions = [".jpg", ".jpeg", ".png", ".webp", ".gif"];
    private static readonly string[] CoverNames = ["cover", "folder", "front", "album"];

    /// <summary>The picture in the song's tags, or else the one in its folder.</summary>
    public static CoverArt? Of(Song song) => OrNothing(() => Embedded(song.File.FullPath)) ?? OrNothing(() => InFolder(song.File));

    private static CoverArt? Embedded(string path)
    {
        using (var audio = AudioFile.Open(path))
        {
            if (audio.Tags.Any(block => block.Pieces.Sum(piece => piece.Length) > TagBlocks.LargestBlock))
            {
                return null;
            }
        }

        using var file = TagLib.File.Create(path, TagLib.ReadStyle.None);
        return file.Tag.Pictures.OrderBy(picture => picture.Type != TagLib.PictureType.FrontCover).Select(picture => From(picture.Data.Data)).FirstOrDefault(art => art is not null);
    }

    // A link must not lead out of the music. A FIFO has no size.
    private static CoverArt? InFolder(MusicFile song)
    {
        var folder = Path.GetDirectoryName(song.FullPath) ?? song.Folder;
        return Directory.EnumerateFiles(folder)
            .Where(path => Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
            .OrderBy(path => (uint)Array.FindIndex(CoverNames, name => Path.GetFileName(path).StartsWith(name, StringComparison.OrdinalIgnoreCase)))
            .ThenBy(path => path, StringComparer.Ordinal)
            .Select(RealPath.Of)
            .Where(path => (RealPath.IsWithin(path, RealPath.Of(song.Folder)) || RealPath.IsWithin(path, RealPath.Of(folder))) && new FileInfo(path) is { Exists: true, Length: > 0 and <= TagBlocks.LargestBlock })
            .Select(path => From(File.ReadAllBytes(path)))
            .FirstOrDefault(art => art is not null);
    }

    private static CoverArt? From(byte[] content) => content switch
    {
        [0xFF, 0xD8, 0xFF, ..] => new(content, "image/jpeg"),
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => new(content, "image/png"),
        [(byte)'G', (byte)'I', (byte)'F', (byte)'8', ..] => new(content, "image/gif"),
        [(byte)'R', (byte)'I', (byte)'F', (byte)'F', _, _, _, _, (byte)'W', (byte)'E', (byte)'B', (byte)'P', ..] => new(content, "image/webp"),
        _ => null,
    };

    private static CoverArt? OrNothing(Func<CoverArt?> read)
    {
        try
        {
            return read();
        }
        catch (Exception)
        {
            // A broken or missing file has no picture.
            return null;
        }
    }
}
