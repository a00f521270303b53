using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Core.Library.Images;
using SnmpJukebox.Core.Library.Playlists;
using SnmpJukebox.Core.Library.Tags;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>A song that has no id yet, or why the file is none.</summary>
internal readonly record struct Reading(Song? Song, SkippedFile? Skipped);

/// <summary>Opens files and says what they are, several at a time.</summary>
internal sealed class SongReader(LegacyText legacyText)
{
    // Raise it when files that have been read would now read differently: the next scan then opens them all.
    private const int Version = 4;

    private readonly TagReader _tags = new(legacyText);

    public LegacyText LegacyText => legacyText;

    /// <summary>For the files' stamps.</summary>
    public int Reading => (Version << 16) | legacyText.PreferredCodePage;

    /// <summary>Each batch is read while the caller deals with the one before.</summary>
    public IEnumerable<Reading[]> ReadInBatches(IEnumerable<FoundFile[]> batches, CancellationToken stopping)
    {
        Reading[]? finished = null;
        foreach (var batch in batches)
        {
            var readings = new Reading[batch.Length];
            var threads = StartReading(batch, readings, stopping);
            try
            {
                if (finished is not null)
                {
                    yield return finished;
                }
            }
            finally
            {
                threads.ForEach(thread => thread.Join());
            }

            stopping.ThrowIfCancellationRequested();
            finished = readings;
        }

        if (finished is not null)
        {
            yield return finished;
        }
    }

    /// <summary>A FIFO has no size either, and must not be opened.</summary>
    public PlaylistFile ReadPlaylist(FoundFile found)
    {
        var path = found.File.FullPath;
        var lines = found.Stamp.Size == 0 ? [] : PlaylistFormats.Read(path, legacyText).Take(2 * PlaylistResolver.MostSongs);
        return new PlaylistFile(found.File, found.Stamp, string.Join('\n', lines.Select(line => line.ToStored())));
    }

    public Reading Read(FoundFile found)
    {
        try
        {
            using var file = AudioFile.Open(found.File.FullPath);
            var info = file.Describe();
            var tags = _tags.Read(file, PathText.Readable(found.File.ExactPath, legacyText));
            var song = new Song(0, found.File, tags, info.Codec, info.Duration, info.BitRate)
            {
                Stamp = found.Stamp,
                Fingerprint = Fingerprint.Of(file.Stream, info.Sample),
                EmbeddedSheet = EmbeddedSheets.Read(file, info.Codec, legacyText),
            };
            return new Reading(song, null);
        }
        catch (Exception exception)
        {
            return new Reading(null, SkippedFile.For(found.File, exception, found.Stamp));
        }
    }

    // Threads of their own, since the pool's would keep the low priority.
    private List<Thread> StartReading(FoundFile[] files, Reading[] readings, CancellationToken stopping)
    {
        var taken = -1;
        var count = Math.Clamp(Environment.ProcessorCount, 2, 8);
        List<Thread> threads = [.. Enumerable.Range(0, count).Select(_ => new Thread(Work) { Name = "scanner", IsBackground = true })];
        threads.ForEach(thread => thread.Start());
        return threads;

        void Work()
        {
            Audio.Files.Scheduling.MakeBackground();
            while (!stopping.IsCancellationRequested && Interlocked.Increment(ref taken) is var next && next < files.Length)
            {
                readings[next] = Read(files[next]);
            }
        }
    }
}
