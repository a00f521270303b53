using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library.Tags;

namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>A song that has no id yet, or why the file is none.</summary>
internal readonly record struct Reading(Song? Song, SkippedFile? Skipped);

/// <summary>Opens files and says what they are, several at a time.</summary>
internal sealed class SongReader
{
    /// <summary>Raise it when files that have been read would now read differently: the next scan then opens them all.</summary>
    public const int Version = 1;

    private readonly TagReader _tags = new();

    public Reading[] ReadAll(FoundFile[] files, CancellationToken stopping)
    {
        var readings = new Reading[files.Length];
        Parallel.For(0, files.Length, new ParallelOptions { CancellationToken = stopping }, i => readings[i] = Read(files[i]));
        return readings;
    }

    private Reading Read(FoundFile found)
    {
        try
        {
            using var file = AudioFile.Open(found.File.FullPath);
            var info = file.Info;
            var song = new Song(0, found.File, _tags.Read(file, found.File.Path), info.Codec, info.Duration, info.BitRate)
            {
                Stamp = found.Stamp,
                Fingerprint = Fingerprint.Of(file.Stream, info),
            };
            return new Reading(song, null);
        }
        catch (Exception exception)
        {
            var mayPass = exception is UnauthorizedAccessException or (IOException and not EndOfStreamException);
            return new Reading(null, new SkippedFile(found.File, BadAudioException.ReasonFor(exception)) { Stamp = mayPass ? null : found.Stamp });
        }
    }
}
