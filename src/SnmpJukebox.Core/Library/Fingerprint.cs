using System.Buffers.Binary;
using System.Security.Cryptography;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library;

/// <summary>Recognises a file's audio whatever its name and tags, from its size and three samples of it.</summary>
internal readonly record struct Fingerprint(long Value)
{
    private const int SampleSize = 4096;
    private const long StartMask = 0xFFFF;

    public static Fingerprint Of(Stream stream, AudioInfo info)
    {
        var audio = info.Audio;
        Span<byte> samples = stackalloc byte[(3 * SampleSize) + sizeof(long)];
        Span<byte> digest = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(stream.ReadAt(audio, samples[..SampleSize]), digest);
        var start = BinaryPrimitives.ReadInt64LittleEndian(digest);

        stream.ReadAt(audio.Skip(audio.Length / 2), samples.Slice(SampleSize, SampleSize));
        stream.ReadAt(audio.Skip(Math.Max(0, audio.Length - SampleSize)), samples.Slice(2 * SampleSize, SampleSize));
        BinaryPrimitives.WriteInt64LittleEndian(samples[^sizeof(long)..], audio.Length);
        SHA256.HashData(samples, digest);
        return new Fingerprint((start & StartMask) | (BinaryPrimitives.ReadInt64LittleEndian(digest) & ~StartMask));
    }

    /// <summary>True for a half-copied file and the whole of it.</summary>
    public bool StartsLike(Fingerprint other) => ((Value ^ other.Value) & StartMask) == 0;
}
