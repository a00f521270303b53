using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Core.Library.Tags;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Pictures;

/// <param name="MediaType">Told by the content, and never one that can hold a script.</param>
public sealed record CoverArt(byte[] Content, string MediaType)
{
    private static readonly string[] Extensions = [".jpg", ".jpeg", ".png", ".webp", ".gif"];
    private static readonly string[] CoverNames = ["cover", "folder", "front", "album"];

    /// <summary>The picture in the song's tags, or else the one in its folder.</summary>
    public static CoverArt? Of(Song song) => Of(song.File);

    internal static CoverArt? Of(MusicFile song) => OrNothing(() => Embedded(song.FullPath)) ?? OrNothing(() => InFolder(song));

    /// <summary>The paths in a folder that are named like pictures, the likeliest cover first.</summary>
    internal static IEnumerable<string> CandidatesIn(string folder) => RawPath.NamesIn(folder)
        .Where(name => Extensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase))
        .OrderBy(name => (uint)Array.FindIndex(CoverNames, cover => name.StartsWith(cover, StringComparison.OrdinalIgnoreCase)))
        .ThenBy(name => name, StringComparer.Ordinal)
        .Select(name => Path.Join(folder, name));

    private static CoverArt? Embedded(string path)
    {
        using (var audio = AudioFile.Open(path))
        {
            if (audio.Tags.Any(block => block.Pieces.Sum(piece => piece.Length) > TagBlocks.LargestBlock))
            {
                return null;
            }
        }

        using var file = TagLibFile.Open(path);
        return file.Tag.Pictures.OrderBy(picture => picture.Type != TagLib.PictureType.FrontCover).Select(picture => From(picture.Data.Data)).FirstOrDefault(art => art is not null);
    }

    private static CoverArt? InFolder(MusicFile song)
    {
        var folder = Path.GetDirectoryName(song.FullPath) ?? song.Folder;
        return CandidatesIn(folder)
            .Select(RealPath.Of)
            .Where(IsAmongMusic)
            .Where(HasPictureSize)
            .Select(path => From(UnicodeText.ReadBytes(path, TagBlocks.LargestBlock)))
            .FirstOrDefault(art => art is not null);

        // A link must not lead out of the music.
        bool IsAmongMusic(string path) => RealPath.IsWithin(path, RealPath.Of(song.Folder)) || RealPath.IsWithin(path, RealPath.Of(folder));
    }

    // A FIFO has no size.
    private static bool HasPictureSize(string path) => RawPath.FileExists(path) && RawPath.LengthOf(path) is > 0 and <= TagBlocks.LargestBlock;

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
