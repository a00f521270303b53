using System.Security.Cryptography;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Pictures;

namespace SnmpJukebox.Web.Thumbnails;

/// <summary>
/// The child process that finds and scales covers, so that no picture costs the agent memory or can crash it.
/// A job is a song's music folder, its path and a size. The reply is a JPEG or a <see cref="Webp"/>, or empty if there is none.
/// </summary>
internal sealed class ThumbnailWorker
{
    /// <summary>The program runs <see cref="Run"/> when this is its only argument.</summary>
    public const string Argument = "thumbnail-worker";

    public const int MostBlockBytes = 1 << 20;

    private const int MostRemembered = 100;

    // The songs of an album have one picture, which is then decoded once.
    private readonly Dictionary<(string Digest, int Size), byte[]> _remembered = [];

    /// <summary>Does jobs from standard input until that is closed.</summary>
    public static void Run()
    {
        Scheduling.MakeBackground();
        using var jobs = new BinaryReader(Console.OpenStandardInput());
        using var replies = new BinaryWriter(Console.OpenStandardOutput());
        var worker = new ThumbnailWorker();
        try
        {
            while (true)
            {
                var song = new MusicFile(RawPath.FromBytes(ReadBlock(jobs)), ReadBlock(jobs));
                WriteBlock(replies, worker.Make(song, size: jobs.ReadInt32()));
            }
        }
        catch (IOException)
        {
            // The agent has gone.
        }
    }

    public static void WriteBlock(BinaryWriter writer, byte[] block)
    {
        writer.Write(block.Length);
        writer.Write(block);
    }

    /// <exception cref="IOException">The other end has gone, or makes no sense.</exception>
    public static byte[] ReadBlock(BinaryReader reader)
    {
        var length = reader.ReadInt32();
        var block = length is >= 0 and <= MostBlockBytes ? new byte[length] : throw new IOException("The block's length is wrong.");
        reader.ReadExactly(block);
        return block;
    }

    private static byte[] ScaleOrNothing(byte[] picture, int size)
    {
        try
        {
            return PictureScaler.Scale(picture, size);
        }
        catch (Exception)
        {
            // A damaged picture has no thumbnail.
            return [];
        }
    }

    private byte[] Make(MusicFile song, int size)
    {
        if (CoverArt.Of(song) is not { } art)
        {
            return [];
        }

        if (Webp.Is(art.Content))
        {
            return Webp.IsModest(art.Content) ? art.Content : [];
        }

        var key = (Convert.ToHexString(SHA256.HashData(art.Content)), size);
        if (_remembered.TryGetValue(key, out var jpeg))
        {
            return jpeg;
        }

        if (_remembered.Count == MostRemembered)
        {
            _remembered.Clear();
        }

        jpeg = ScaleOrNothing(art.Content, size);
        _remembered[key] = jpeg;
        return jpeg;
    }
}
