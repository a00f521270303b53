using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Web.Thumbnails;

/// <summary>Keeps thumbnails in memory, and that a song has none, for as long as the files that they come from stay the same.</summary>
internal sealed partial class ThumbnailCache(ILogger logger) : IDisposable
{
    private const int MostBytes = 32 << 20;
    private const int EntryOverhead = 512;

    // The machine may only have been busy.
    private static readonly TimeSpan RetryAfterLoss = TimeSpan.FromMinutes(10);

    // A share may hang, and must then hold only a few threads.
    private static readonly SemaphoreSlim Checking = new(4);
    private static readonly SemaphoreSlim Making = new(1);

    private readonly MemoryCache _entries = new(new MemoryCacheOptions { SizeLimit = MostBytes });
    private readonly ThumbnailProcess _worker = new();

    /// <summary>A JPEG or a WebP, which is empty if the song has no cover that can be scaled.</summary>
    public async Task<byte[]> GetAsync(Song song, int size, CancellationToken cancellation)
    {
        var key = new Key(song.File.FullPath, size);
        if (await FindAsync(key, cancellation) is { } kept)
        {
            return kept;
        }

        await Making.WaitAsync(cancellation);
        try
        {
            // It may have been made while this request waited.
            return Find(key) ?? await MakeAsync(key, song);
        }
        finally
        {
            Making.Release();
        }
    }

    public void Dispose()
    {
        _worker.Dispose();
        _entries.Dispose();
    }

    [LoggerMessage(LogLevel.Warning, "The cover of song {Id} has no thumbnail: it took too much time or memory, or its decoder failed.")]
    private static partial void LogLoss(ILogger logger, uint id);

    private async Task<byte[]?> FindAsync(Key key, CancellationToken cancellation)
    {
        await Checking.WaitAsync(cancellation);
        try
        {
            return Find(key);
        }
        finally
        {
            Checking.Release();
        }
    }

    private byte[]? Find(Key key) => _entries.Get<Entry>(key) is { Stamp.IsCurrent: true } entry ? entry.Picture : null;

    private async Task<byte[]> MakeAsync(Key key, Song song)
    {
        // Taken first, so that a picture that changes meanwhile is made again.
        var stamp = CoverStamp.Of(song.File);
        var picture = await _worker.MakeAsync(song.File, key.Size);
        var entry = new Entry(stamp, picture ?? []);
        var options = new MemoryCacheEntryOptions { Size = EntryOverhead + stamp.Bytes + entry.Picture.Length };
        if (picture is null)
        {
            LogLoss(logger, song.Id);
            options.AbsoluteExpirationRelativeToNow = RetryAfterLoss;
        }

        _entries.Set(key, entry, options);
        return entry.Picture;
    }

    private sealed record Key(string Path, int Size);

    private sealed record Entry(CoverStamp Stamp, byte[] Picture);
}
