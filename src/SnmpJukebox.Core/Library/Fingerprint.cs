using System.Buffers.Binary;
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

    /// <summary>True for a half-copied file and the whole of it.</summary>
    public bool StartsLike(Fingerprint other) => ((Value ^ other.Value) & StartMask) == 0;
}
