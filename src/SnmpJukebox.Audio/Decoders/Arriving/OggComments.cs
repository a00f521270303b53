using System.Buffers;
using System.Buffers.Binary;
using System.Text;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>Gathers a packet of Vorbis comments from its pages, for the title in it.</summary>
/// <param name="prefix">How many bytes the codec puts before the comments.</param>
internal sealed class OggComments(int prefix)
{
    private const int MostKept = 1 << 20;
    private const int LongestValue = 1024;

    private readonly ArrayBufferWriter<byte> _packet = new();

    /// <summary>"Artist - Title", or as much of it as is given. Null until the packet is whole.</summary>
    public string? Add(ArrivingOggPage page)
    {
        var last = page.Lacing.IndexOfAnyExcept((byte)255);
        _packet.Write(last < 0 ? page.Body : page.Body[..((255 * last) + page.Lacing[last])]);
        if (last < 0 && _packet.WrittenCount < MostKept)
        {
            return null;
        }

        string[] parts = [Find("ARTIST="u8), Find("TITLE="u8)];
        return string.Join(" - ", parts.Where(part => part.Length > 0));
    }

    private static ReadOnlySpan<byte> Take(scoped ref ReadOnlySpan<byte> rest, long count)
    {
        var taken = rest[..(int)Math.Min(count, rest.Length)];
        rest = rest[taken.Length..];
        return taken;
    }

    private static uint TakeNumber(ref ReadOnlySpan<byte> rest) =>
        BinaryPrimitives.TryReadUInt32LittleEndian(Take(ref rest, 4), out var number) ? number : 0;

    private string Find(ReadOnlySpan<byte> key)
    {
        var rest = _packet.WrittenSpan;
        Take(ref rest, prefix);
        var vendorLength = TakeNumber(ref rest);
        Take(ref rest, vendorLength);
        for (var left = TakeNumber(ref rest); left > 0 && !rest.IsEmpty; left--)
        {
            var length = TakeNumber(ref rest);
            var comment = Take(ref rest, length);
            if (Ascii.EqualsIgnoreCase(Take(ref comment, key.Length), key))
            {
                return Encoding.UTF8.GetString(Take(ref comment, LongestValue)).Trim();
            }
        }

        return "";
    }
}
