using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library;

/// <summary>Recognises a file's audio whatever its name and tags.</summary>
internal readonly record struct Fingerprint(long Value)
{
    private const long StartMask = 0xFFFF;

    public static Fingerprint Of(Stream file, AudioSample sample)
    {
        Span<byte> bytes = stackalloc byte[AudioSample.Size + sizeof(long)];
        using var pieces = new RangeStream(file, sample.Pieces);
        pieces.ReadAt(0, bytes[..AudioSample.Size]);
        BinaryPrimitives.WriteInt64LittleEndian(bytes[AudioSample.Size..], sample.Extent);

        Span<byte> digest = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(bytes[..AudioSample.PieceSize], digest);
        var start = BinaryPrimitives.ReadInt64LittleEndian(digest);
        SHA256.HashData(bytes, digest);
        return new Fingerprint((start & StartMask) | (BinaryPrimitives.ReadInt64LittleEndian(digest) & ~StartMask));
    }

    /// <summary>That of a stretch of the audio. It is stored, so it is the same in every process.</summary>
    public Fingerprint Within(Excerpt excerpt)
    {
        if (excerpt == default)
        {
            return this;
        }

        var digest = SHA256.HashData(MemoryMarshal.AsBytes<long>([Value, excerpt.Start.Ticks, excerpt.End?.Ticks ?? 0]));
        return new Fingerprint(BinaryPrimitives.ReadInt64LittleEndian(digest));
    }

    /// <summary>True for a half-copied file and the whole of it.</summary>
    public bool StartsLike(Fingerprint other) => ((Value ^ other.Value) & StartMask) == 0;
}
