using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Tags;

/// <summary>The attributes in the header of a WMA file. TagLib would load their pictures, and allocate whatever size a file claims.</summary>
internal static class AsfTags
{
    private const int MostObjects = 64;
    private const int FileHeaderSize = 30;
    private const int ObjectHeaderSize = 24;
    private const int ExtensionHeaderSize = 22;
    private const int TextType = 0;

    private static readonly Guid Description = new("75B22633-668E-11CF-A6D9-00AA0062CE6C");
    private static readonly Guid ExtendedDescription = new("D2D0A440-E307-11D2-97F0-00A0C95EA850");
    private static readonly Guid Extension = new("5FBF03B5-A92E-11CF-8EE3-00C00C205365");
    private static readonly Guid Metadata = new("C5F8CBEA-5BAF-4877-8467-AA8C44FA4CCA");
    private static readonly Guid MetadataLibrary = new("44231C94-9498-49D1-A141-1D134E457054");

    public static ReadOnlySpan<byte> Signature => [0x30, 0x26, 0xB2, 0x75];

    public static void Read(Stream file, RawTags tags)
    {
        var headerSize = Math.Min(Number(file, 16, size: 4), file.Length);
        var objects = Objects(file, FileHeaderSize, headerSize);
        var extensions = objects.FindAll(each => each.Id == Extension);
        objects.AddRange(extensions.SelectMany(each => Objects(file, each.Body.Start + ExtensionHeaderSize, each.Body.End)));

        // A field's first value is in one of the descriptions, and any others are in the library.
        var items = objects.SelectMany(each => Items(file, each.Id, each.Body));
        tags.OfferAll(items.Where(item => item.Field is not null));
    }

    private static List<(Guid Id, ByteRange Body)> Objects(Stream file, long position, long end)
    {
        List<(Guid, ByteRange)> objects = [];
        while (objects.Count < MostObjects && position + ObjectHeaderSize <= end)
        {
            var header = file.ReadAt(position, new byte[ObjectHeaderSize]);
            var size = BinaryPrimitives.ReadInt64LittleEndian(header[16..]);
            if (size < ObjectHeaderSize || size > end - position)
            {
                break;
            }

            objects.Add((new Guid(header[..16]), new ByteRange(position + ObjectHeaderSize, position + size)));
            position += size;
        }

        return objects;
    }

    private static IEnumerable<TagItem> Items(Stream file, Guid id, ByteRange body)
    {
        if (id == Description)
        {
            return DescriptionItems(file, body);
        }

        if (id == ExtendedDescription)
        {
            return ExtendedItems(file, body);
        }

        return id == Metadata || id == MetadataLibrary ? MetadataItems(file, body) : [];
    }

    // Five lengths, and then the texts.
    private static TagItem[] DescriptionItems(Stream file, ByteRange body)
    {
        var title = Range(body.Start + 10, Number(file, body.Start));
        var author = Range(title.End, Number(file, body.Start + 2));
        return author.End > body.End ? [] : [Item(file, "Title", TextType, title), Item(file, "Author", TextType, author)];
    }

    // Each has the name's length, the name, the type, the value's length and the value.
    private static IEnumerable<TagItem> ExtendedItems(Stream file, ByteRange body)
    {
        var position = body.Start + 2;
        for (var left = Number(file, body.Start); left > 0; left--)
        {
            var name = Range(position + 2, Number(file, position));
            var value = Range(name.End + 4, Number(file, name.End + 2));
            if (value.End > body.End)
            {
                yield break;
            }

            yield return Item(file, Text(file, name), Number(file, name.End), value);
            position = value.End;
        }
    }

    // Each has a language, a stream, the name's length, the type, the value's length, the name and the value.
    private static IEnumerable<TagItem> MetadataItems(Stream file, ByteRange body)
    {
        var position = body.Start + 2;
        for (var left = Number(file, body.Start); left > 0; left--)
        {
            var name = Range(position + 12, Number(file, position + 4));
            var value = Range(name.End, Number(file, position + 8, size: 4));
            if (value.End > body.End)
            {
                yield break;
            }

            yield return Item(file, Text(file, name), Number(file, position + 6), value);
            position = value.End;
        }
    }

    private static TagItem Item(Stream file, string name, long type, ByteRange value) => new(name, FieldOf(name), type switch
    {
        TextType => Text(file, value),

        // A truth value, and numbers of 32, 64 and 16 bits.
        >= 2 and <= 5 => Number(file, value.Start, (int)Math.Min(value.Length, 4)).ToString(CultureInfo.InvariantCulture),
        _ => null,
    });

    private static TagField? FieldOf(string name) => name switch
    {
        "Author" => TagField.Artist,
        "WM/AlbumTitle" => TagField.Album,
        "WM/PartOfSet" => TagField.Disc,
        "WM/IsCompilation" => TagField.Compilation,
        "WM/ArtistSortOrder" => TagField.ArtistSort,
        "WM/AlbumSortOrder" => TagField.AlbumSort,
        "WM/AlbumArtistSortOrder" => TagField.AlbumArtistSort,

        // It counts from 0, and stands beside WM/TrackNumber.
        "WM/Track" => null,
        _ => RawTags.FieldNamed(name.StartsWith("WM/", StringComparison.Ordinal) ? name[3..] : name),
    };

    private static ByteRange Range(long start, long length) => new(start, start + length);

    private static string Text(Stream file, ByteRange range) =>
        Encoding.Unicode.GetString(file.ReadAt(range, new byte[Math.Min(range.Length, 2 * RawTags.LongestText)])).TrimEnd('\0');

    private static long Number(Stream file, long position, int size = 2)
    {
        var bytes = new byte[sizeof(uint)];
        file.ReadAt(position, bytes.AsSpan(0, size));
        return BinaryPrimitives.ReadUInt32LittleEndian(bytes);
    }
}
