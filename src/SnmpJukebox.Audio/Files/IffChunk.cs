using System.Buffers.Binary;
using System.Text;

namespace SnmpJukebox.Audio.Files;

/// <summary>A chunk of a WAV or AIFF file. Its body is as long as it claims, which may be past the end of the file.</summary>
public readonly record struct IffChunk(string Id, ByteRange Body)
{
    private const int HeaderSize = 8;
    private const int MostChunks = 1024;

    /// <param name="correct">Gives a chunk its true size, where the header's is not.</param>
    public static IEnumerable<IffChunk> Walk(Stream stream, ByteRange range, bool isBigEndian, Func<IffChunk, IffChunk>? correct = null)
    {
        for (var count = 0; count < MostChunks && Read(stream, range, isBigEndian) is { } claimed; count++)
        {
            var chunk = correct?.Invoke(claimed) ?? claimed;
            yield return chunk;
            range = range.Skip(HeaderSize + chunk.Body.Length);

            // An odd chunk is followed by a pad byte, but not all writers know that.
            if (chunk.Body.Length % 2 == 1 && Read(stream, range, isBigEndian) is null)
            {
                range = range.Skip(1);
            }
        }
    }

    /// <summary>The chunk at the start of a range, if what stands there looks like one.</summary>
    internal static IffChunk? Read(Stream stream, ByteRange range, bool isBigEndian)
    {
        var header = stream.ReadAt(range, stackalloc byte[HeaderSize]);
        if (header.Length < HeaderSize || header[0] == ' ' || header[..4].ContainsAnyExceptInRange((byte)' ', (byte)'~'))
        {
            return null;
        }

        var size = isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(header[4..]) : BinaryPrimitives.ReadUInt32LittleEndian(header[4..]);
        return new IffChunk(Encoding.ASCII.GetString(header[..4]), new ByteRange(range.Start + HeaderSize, range.Start + HeaderSize + size));
    }
}
