using SnmpJukebox.Core.Library.Tags;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>Goes from one URL, through redirects and lists, to audio. Each opening starts from that URL, since tokens on the way expire.</summary>
/// <param name="titleChanged">The title is not cleaned.</param>
internal sealed class StreamOpener(Uri url, Action<string> titleChanged, ReceivingLimits limits, TimeProvider time)
{
    private readonly HlsBookmark _bookmark = new();
    private int _entriesPassedOver;
    private int _entriesTried;

    /// <summary>The audio of one connection. Opening and reading throw OperationCanceledException once the token is cancelled.</summary>
    /// <param name="titleChanged">Called on any thread, with a clean title that differs from the last.</param>
    /// <exception cref="IOException">Also from reads. Its message is a clause with no secret in it.</exception>
    public static Stream Open(Uri url, Action<string> titleChanged, CancellationToken cancel)
    {
        var limits = ReceivingLimits.Default;
        var lifetime = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var opener = new StreamOpener(url, CleanChanges(titleChanged), limits, TimeProvider.System);
        try
        {
            var audio = opener.OpenAsync(new Fetcher(limits, lifetime.Token), limits.Opening, lifetime.Token).GetAwaiter().GetResult();
            return new JoinedStream(audio, lifetime);
        }
        catch
        {
            lifetime.Cancel();
            lifetime.Dispose();
            throw;
        }
    }

    /// <summary>Cleans and bounds titles, and passes on those that differ from the one before.</summary>
    public static Action<string> CleanChanges(Action<string> titleChanged)
    {
        var last = "";
        return raw =>
        {
            var title = TagValues.Clean(raw);
            if (Interlocked.Exchange(ref last, title) != title)
            {
                titleChanged(title);
            }
        };
    }

    public Task<AudioBytes> OpenAsync(Fetcher fetcher, TimeSpan limit, CancellationToken cancel)
    {
        _entriesTried = 0;
        return Deadline.RunAsync(limit, "the server takes too long to begin", soon => OpenAsync(fetcher, Hop.First(url), depth: 0, soon), cancel);
    }

    /// <summary>What was last opened did not play, so lists are next tried from a later entry.</summary>
    public void PassOverEntry() => _entriesPassedOver++;

    private static async Task<(byte[] Bytes, bool IsAudio)> ReadStartAsync(Stream body, CancellationToken cancel)
    {
        using var start = new MemoryStream();
        var piece = new byte[16 << 10];
        while (start.Length <= ReceivingLimits.ListBytes)
        {
            var known = (int)start.Length;
            var count = await body.ReadAsync(piece, cancel);
            start.Write(piece, 0, count);
            if (count == 0 || StationList.IsBinary(start.GetBuffer().AsSpan(0, known + count), known))
            {
                return (start.ToArray(), IsAudio: count > 0);
            }
        }

        throw new StreamException($"a list is larger than {ReceivingLimits.ListBytes >> 20} MiB");
    }

    private async Task<AudioBytes> OpenAsync(Fetcher fetcher, Hop hop, int depth, CancellationToken cancel)
    {
        var answer = await fetcher.GetAsync(hop, range: null, wantsTitles: true, cancel);
        Stream body = answer.MetadataInterval > 0 ? new IcyStream(answer, answer.MetadataInterval, titleChanged) : answer;
        (byte[] Bytes, bool IsAudio) start = ([], false);
        try
        {
            start = await Deadline.RunAsync(limits.Download, "the server sends no audio", soon => ReadStartAsync(body, soon), cancel);
        }
        finally
        {
            if (!start.IsAudio)
            {
                await body.DisposeAsync();
            }
        }

        if (start.IsAudio)
        {
            return new DirectStream(start.Bytes, body, answer.HasLength);
        }

        var lines = StationList.LinesOf(start.Bytes);
        if (HlsPlaylist.Is(lines))
        {
            var segments = new HlsSegments(fetcher, answer.Hop, HlsPlaylist.Parse(lines), _bookmark, time);
            return new HlsStream(fetcher, segments, titleChanged);
        }

        var entries = HlsMaster.Is(lines) ? HlsMaster.ChoicesOf(lines) : StationList.EntriesOf(lines);
        return await OpenAnyAsync(fetcher, answer.Hop, entries, depth + 1, cancel);
    }

    private async Task<AudioBytes> OpenAnyAsync(Fetcher fetcher, Hop list, string[] entries, int depth, CancellationToken cancel)
    {
        if (depth > ReceivingLimits.ListNesting)
        {
            throw new StreamException($"lists are nested more than {ReceivingLimits.ListNesting} deep");
        }

        StreamException? firstFailure = null;
        for (var turn = 0; turn < entries.Length && _entriesTried < ReceivingLimits.EntriesInAll; turn++)
        {
            _entriesTried++;
            try
            {
                return await OpenAsync(fetcher, list.Follow(entries[(turn + _entriesPassedOver) % entries.Length]), depth, cancel);
            }
            catch (StreamException failure)
            {
                firstFailure ??= failure;
            }
        }

        throw firstFailure ?? new StreamException($"none of the first {ReceivingLimits.EntriesInAll} entries of its lists plays");
    }
}
