using System.Net.Http.Headers;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>The segments of an HLS stream, end to end. A discontinuity or a new map begins a new part.</summary>
internal sealed class HlsStream(Fetcher fetcher, HlsSegments segments, Action<string> titleChanged) : AudioBytes
{
    private const int MostSegmentsLost = 2;

    private ReadOnlyMemory<byte> _held;
    private HlsResource? _map;
    private bool _hasBegun;
    private volatile bool _isBetweenParts;

    public override TimeSpan LongestPause => 4 * segments.TargetDuration;

    public override bool TryBeginNextPart()
    {
        var wasBetweenParts = _isBetweenParts;
        _isBetweenParts = false;
        return wasBetweenParts;
    }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        if (_held.IsEmpty)
        {
            await FetchNextAsync(cancellationToken);
        }

        return _isBetweenParts ? 0 : Take(ref _held, buffer);
    }

    // The query may hold a token that differs in each copy of the playlist.
    private static HlsResource? WithoutQuery(HlsResource? map) => map is null ? null : map with { Address = map.Address.Split('?')[0] };

    private async Task FetchNextAsync(CancellationToken cancel)
    {
        for (var lost = 0; await segments.NextAsync(cancel) is { } segment; lost++)
        {
            try
            {
                await HoldAsync(segment, isAfterLoss: lost > 0, cancel);
                return;
            }
            catch (StreamException) when (lost < MostSegmentsLost)
            {
                // A gap is better than starting over.
            }
        }
    }

    private async Task HoldAsync(HlsSegment segment, bool isAfterLoss, CancellationToken cancel)
    {
        var beginsPart = !_hasBegun || isAfterLoss || segment.IsAfterBreak || WithoutQuery(segment.Map) != _map;
        var map = beginsPart && segment.Map is not null ? await DownloadWithRetryAsync(segment.Map, cancel) : [];
        var media = await DownloadWithRetryAsync(segment.Media, cancel);
        _held = map.Length == 0 ? media : [.. map, .. media];
        _map = WithoutQuery(segment.Map);
        _isBetweenParts = beginsPart && _hasBegun;
        _hasBegun = true;
        segments.NoteReceived(segment);
        if (segment.Title != "")
        {
            titleChanged(segment.Title);
        }
    }

    private async Task<byte[]> DownloadWithRetryAsync(HlsResource resource, CancellationToken cancel)
    {
        try
        {
            return await DownloadAsync(resource, cancel);
        }
        catch (StreamException)
        {
            return await DownloadAsync(resource, cancel);
        }
    }

    private async Task<byte[]> DownloadAsync(HlsResource resource, CancellationToken cancel)
    {
        var range = resource.Length is null ? null : new RangeHeaderValue(resource.Offset, resource.Offset + resource.Length - 1);
        await using var answer = await fetcher.GetAsync(segments.Base.Follow(resource.Address), range, wantsTitles: false, cancel);
        var bytes = await answer.ReadAllAsync(ReceivingLimits.SegmentBytes, "an HLS segment", cancel);

        // A server may ignore the range and send the whole file.
        var start = answer.IsPartial ? 0 : resource.Offset;
        var end = start + (resource.Length ?? bytes.Length);
        if (bytes.Length == 0 || end > bytes.Length)
        {
            throw new StreamException("an HLS segment is cut short");
        }

        return end - start == bytes.Length ? bytes : bytes[(int)start..(int)end];
    }
}
