using System.Buffers.Binary;
using System.Text;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Mpeg;

/// <summary>Finds the comment in an ID3v2 tag in which iTunes says where the music starts and ends.</summary>
internal static class Id3Gap
{
    private const int MostFrames = 256;
    private const int LongestComment = 512;
    private const int HasExtendedHeader = 0x40;

    public static ItunesGap? Find(Stream stream, ByteRange tag)
    {
        Span<byte> buffer = stackalloc byte[LongestComment];
        if (stream.ReadPresent(tag, buffer[..14]) is not [_, _, _, var version, _, var flags, _, _, _, _, _, _, _, _])
        {
            return null;
        }

        var rest = tag.Skip(EdgeTags.Id3v2HeaderSize);
        if ((flags & HasExtendedHeader) != 0)
        {
            rest = rest.Skip(ReadSize(buffer[10..], version) + (version == 3 ? 4 : 0));
        }

        var headerSize = version == 2 ? 6 : 10;
        for (var count = 0; count < MostFrames && rest.Length > headerSize; count++)
        {
            var header = stream.ReadPresent(rest, buffer[..headerSize]);
            if (header[0] == 0)
            {
                break;
            }

            var size = version == 2 ? BinaryPrimitives.ReadUInt32BigEndian(header[2..]) & 0xFF_FFFF : ReadSize(header[4..], version);
            var isText = header.StartsWith("COM"u8) || header.StartsWith("TXX"u8);
            rest = rest.Skip(headerSize);
            if (isText && ReadComment(stream.ReadPresent(rest.CutAt(rest.Start + size), buffer)) is { } gap)
            {
                return gap;
            }

            rest = rest.Skip(size);
        }

        return null;
    }

    // Version 4 uses seven bits of each byte.
    private static long ReadSize(ReadOnlySpan<byte> bytes, int version) =>
        version == 4 ? (bytes[0] << 21) | (bytes[1] << 14) | (bytes[2] << 7) | bytes[3] : BinaryPrimitives.ReadUInt32BigEndian(bytes);

    // The name and the value are ASCII. So without its zeros and byte order marks, the frame reads alike in every encoding.
    private static ItunesGap? ReadComment(ReadOnlySpan<byte> frame)
    {
        var letters = new StringBuilder();
        foreach (var octet in frame)
        {
            if (octet is >= (byte)' ' and <= (byte)'~')
            {
                letters.Append((char)octet);
            }
        }

        var text = letters.ToString();
        var name = text.IndexOf(ItunesGap.TagName, StringComparison.OrdinalIgnoreCase);
        return name < 0 ? null : ItunesGap.Parse(text[(name + ItunesGap.TagName.Length)..]);
    }
}
